namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// Finds plans that lack only one load to beat the best. It swaps a few loads of the best plan for others of the pool,
/// so that the last container would have to be as little full as can be.
/// </summary>
internal sealed class NearMisses(Problem problem, ColumnPool pool, Demand whole, Rng rng)
{
    private const int Draws = 1500, MostColumns = 150;

    // Each time that a load was asked for in vain, it counts as this much fuller.
    private const double Setback = 0.003;

    private readonly Dictionary<int, int> tries = [];
    private readonly double[] volumes = [.. problem.Boxes.Select(box => box.Volume)];
    private readonly int[] densestFirst =
        [.. Enumerable.Range(0, problem.Boxes.Count).OrderByDescending(type => whole.Penalties![type] / problem.Boxes[type].Volume)];

    /// <summary>Loads for all but the last of some containers, beside those that a cover has. Null if none has hope.</summary>
    /// <param name="cover">The loads that stay.</param>
    /// <param name="containers">The types of the containers to fill.</param>
    /// <param name="allowed">The penalty below which the boxes that stay out make a gain.</param>
    public Column[]? Draw(PartialCover cover, int[] containers, double allowed)
    {
        var choices = Array.ConvertAll(containers[..^1], container => pool.Columns.Where(one => one.Container == container)
            .OrderByDescending(one => one.Worth(volumes, cover.Left.Boxes)).Take(MostColumns).ToArray());
        if (choices.Any(columns => columns is [])) return null;

        var (best, least, bestKey, left) = (default(Column[]), 1.0, 0, new int[volumes.Length]);
        var drawn = new Column[choices.Length];
        for (int draw = 0; draw < Draws; draw++)
        {
            cover.Left.Boxes.CopyTo(left, 0);
            for (int at = 0; at < drawn.Length; at++)
            {
                drawn[at] = choices[at][rng.Below(choices[at].Length)];
                foreach (var (type, count) in drawn[at].Contents) left[type] = Math.Max(0, left[type] - count);
            }

            int key = left.Aggregate(containers[^1], (hash, count) => hash * 1009 + count);
            double fill = Needed(left, allowed) / problem.Containers[containers[^1]].Volume + Setback * tries.GetValueOrDefault(key);
            if (fill < least) (best, least, bestKey) = ([.. drawn], fill, key);
        }

        tries[bestKey] = tries.GetValueOrDefault(bestKey) + 1;
        return best;
    }

    /// <summary>The volume of the boxes that must go in, if those of most penalty for their volume do.</summary>
    private double Needed(int[] left, double allowed)
    {
        var (missing, volume) = (0.0, 0.0);
        for (int type = 0; type < left.Length; type++) missing += left[type] * whole.Penalties![type];
        foreach (int type in densestFirst)
        {
            if (missing < allowed) break;
            double copies = Math.Min(left[type], Math.Floor((missing - allowed) / whole.Penalties![type]) + 1);
            (missing, volume) = (missing - copies * whole.Penalties[type], volume + copies * volumes[type]);
        }

        return volume;
    }
}
