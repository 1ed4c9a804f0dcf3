namespace PackLab;

/// <summary>The one-dimensional bound on <see cref="Objective.Load"/>: a 0-1 knapsack on volume alone.</summary>
/// <param name="Value">No valid plan packs more value.</param>
/// <param name="IsExact">
/// True if it is the knapsack's optimum. False if the knapsack was too hard, and it is Dantzig's weaker bound.
/// </param>
public sealed record KnapsackBound(double Value, bool IsExact)
{
    /// <summary>
    /// The most value whose volume fits the containers at hand, taken together. Boxes that no container takes are left
    /// out. The work has a fixed limit, so the answer is the same on every machine.
    /// </summary>
    /// <exception cref="InputException">The problem is not well formed.</exception>
    public static KnapsackBound Of(Problem problem)
    {
        var boxes = problem.Validated().Boxes.Where(box => box.Worth > 0 && Infeasibility.To(box, problem) is null);
        double room = Bounds.AtHand(problem, container => container.Volume);
        return new Knapsack(boxes.SelectMany(Bundles), room).Solve();
    }

    /// <summary>Bundles of 1, 2, 4, … copies, from which any number of copies can be made.</summary>
    private static IEnumerable<Knapsack.Item> Bundles(Box box)
    {
        for (long left = box.Quantity, size = 1; left > 0; left -= size, size *= 2)
        {
            long copies = Math.Min(size, left);
            yield return new Knapsack.Item(copies * box.Volume, copies * box.Worth);
        }
    }
}
