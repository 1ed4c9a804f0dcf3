namespace PackLab.IO.Lists;

/// <summary>What a user should know once boxes and containers have been put together.</summary>
internal static class ListNotes
{
    /// <summary>
    /// Is told how each list was understood, and then the notes on it. A notebook sets it, so that none goes unseen.
    /// </summary>
    public static Action<IReadOnlyList<string>, IReadOnlyList<string>>? Watcher { get; set; }

    /// <summary>Tells the watcher of a list that has been read.</summary>
    public static void Tell(string name, IReadOnlyList<string> summary, IReadOnlyList<string> notes) =>
        Watcher?.Invoke([$"{name}: {summary[0]}", .. summary.Skip(1)], notes);

    /// <param name="problem">With its containers.</param>
    /// <param name="stated">The units that the boxes came with.</param>
    public static IEnumerable<string> OnFurnished(Problem problem, Units stated)
    {
        // A name that only the boxes or only the containers have limits nothing, and may be a slip.
        string[] used = [.. problem.Boxes.SelectMany(box => box.Uses.Keys).Distinct()];
        string[] limited = [.. CapacitiesRule.NamesIn(problem.Containers)];
        foreach (string name in used.Except(limited))
        {
            yield return $"No container has a capacity '{name}', so the boxes may use any amount. A list of containers "
                + $"can state it in a column 'capacity {name}'.";
        }

        foreach (string name in limited.Except(used))
        {
            yield return $"No box uses '{name}', so that capacity limits nothing. A list of boxes can state it in a "
                + $"column 'uses {name}'.";
        }

        if (stated.Weight != problem.Units.Weight && problem.Boxes.Any(box => box.Weight > 0))
        {
            yield return
                $"The weights state no unit, and were taken as {problem.Units.Weight}. If not, give --weight-unit.";
        }
    }

    /// <summary>A slip in a unit gives a problem that can be solved, but not the one that was meant.</summary>
    public static IEnumerable<string> OnScale(Problem problem)
    {
        var smallest = problem.Containers.MinBy(one => one.Size.Volume)!;
        string? doubt =
            !problem.Boxes.Any(box => Infeasibility.Fits(Bare(box), problem)) ? "No box fits"
            : problem.Boxes.Sum(box => box.Volume * box.Quantity) < smallest.Size.Volume / 100
                ? "The boxes fill under 1%"
            : null;
        if (doubt is null || smallest.Open != Sides.None) yield break;
        string size = $"{smallest.Size} {problem.Units.Length}".TrimEnd();
        yield return $"{doubt}: container '{smallest.Id}' is {size}. A size can state its unit, as in 1200x800x1650mm.";

        // These can keep a box out whatever the scale.
        static Box Bare(Box box) => box with { Shipment = null, Tags = [], Uses = ValueMap.Empty };
    }
}
