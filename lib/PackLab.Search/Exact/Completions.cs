namespace PackLab.Search.Exact;

/// <summary>
/// For any boxes left over, the best scores that a partition of them might have, by dynamic programming on the bins'
/// lower bounds. It takes no notice of container counts. Bounds only rise, so an old table is weaker but still true.
/// </summary>
internal sealed class Completions(Catalog catalog, SearchContext context)
{
    private readonly Score[]?[] table = new Score[catalog.Contents.Count][];

    /// <summary>The work that went into it.</summary>
    public long Steps { get; private set; }

    /// <summary>Once the search should stop, what this gives is no longer a bound.</summary>
    public Score[] Of(int rest) => table[rest] ??= rest == 0 ? [default] : Compute(rest);

    private Score[] Compute(int rest)
    {
        if (context.ShouldStop) return [];

        var (parts, front) = (new List<int>(), new List<Score>());
        catalog.Contents.LeadingParts(rest, parts);
        foreach (int part in parts)
        {
            if (++Steps % 4096 == 0 && context.ShouldStop) break;
            foreach (var bin in catalog.With(part))
            {
                if (double.IsInfinity(bin.Lower)) continue;
                foreach (var completion in Of(rest - part)) Add(front, bin.AtBest + completion);
            }
        }

        return [.. front];
    }

    private static void Add(List<Score> front, Score score)
    {
        foreach (var known in front)
        {
            if (known.Covers(score)) return;
        }

        for (int index = front.Count - 1; index >= 0; index--)
        {
            if (score.Covers(front[index])) front.RemoveAt(index);
        }

        front.Add(score);
    }
}
