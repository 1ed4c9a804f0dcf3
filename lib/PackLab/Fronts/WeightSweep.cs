namespace PackLab;

/// <summary>The weighted-sum method: the best plan for each point of a grid of weights.</summary>
public static class WeightSweep
{
    private const int MostPoints = 100_000;

    /// <summary>Every list of weights that are multiples of 1 / <paramref name="divisions"/> and add up to 1.</summary>
    /// <exception cref="InputException">A count is below 1, or the grid would have over 100,000 points.</exception>
    public static IReadOnlyList<IReadOnlyList<double>> Grid(int objectives, int divisions)
    {
        const int most = Validation.MaxObjectives;
        if (objectives < 1 || objectives > most || divisions is < 1 or >= MostPoints)
        {
            throw new InputException(
                $"A grid of weights needs 1 to {most} objectives, and 1 to {MostPoints - 1} divisions.");
        }

        double[][] grid = [.. WeightSimplex.Grid(objectives, divisions).Take(MostPoints + 1)];
        return grid.Length <= MostPoints
            ? grid
            : throw new InputException($"The grid would have over {MostPoints} points. Use fewer divisions.");
    }

    /// <summary>
    /// As <see cref="Solver.SolveSweep"/>, but the problem says whether to normalise. The list is a
    /// <see cref="Sweep"/>.
    /// </summary>
    /// <exception cref="InputException">As <see cref="Solver.SolveSweep"/>.</exception>
    public static IReadOnlyList<Result> Solve(Solver solver, Problem problem, int divisions, Budget? budget = null) =>
        solver.SolveSweep(problem, budget, divisions, problem.Normalise);
}
