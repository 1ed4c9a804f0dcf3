namespace PackLab.Search.Exact;

/// <summary>
/// The partitions that might still enter the archive, going by their bins' lower bounds: for each cost and number of
/// pairs, the most promising few.
/// </summary>
internal sealed class Shortlist(
    Catalog catalog, Completions completions, Archive archive, int length, SearchContext context)
{
    // The archive, and for each full list its last member as a bar for the rest.
    private readonly Archive bar = archive.Copy();
    private readonly OrderedDictionary<(double Cost, int Pairs), List<Partition>> lists = [];
    private readonly int[] atHand = [.. catalog.AtHand];
    private readonly List<CandidateBin> chosen = [];
    private readonly List<List<int>> partsByDepth = [];
    private bool stopped;

    /// <summary>The work that went into it.</summary>
    public long Steps { get; private set; }

    public List<Partition> Draw()
    {
        Extend(catalog.Contents.Everything, default);
        return [.. lists.Values.SelectMany(list => list.OrderBy(partition => partition.Score.Deviation).Take(length))];
    }

    private void Extend(int rest, Score sofar)
    {
        if (rest == 0)
        {
            Add(new Partition([.. chosen], sofar));
            return;
        }

        if (partsByDepth.Count == chosen.Count) partsByDepth.Add([]);
        var (contents, parts) = (catalog.Contents, partsByDepth[chosen.Count]);
        contents.LeadingParts(rest, parts);

        // Bins that begin with the same type could come in any order; take just one.
        bool sameLeader = chosen.Count > 0 && contents.Leader(chosen[^1].Content) == contents.Leader(rest);
        int largest = sameLeader ? chosen[^1].Content : rest;
        foreach (int part in parts)
        {
            stopped |= ++Steps % 4096 == 0 && context.ShouldStop;
            if (part > largest || stopped) return;
            foreach (var bin in catalog.With(part))
            {
                if (atHand[bin.Container] == 0 || !IsPromising(sofar + bin.AtBest, rest - part)) continue;
                chosen.Add(bin);
                atHand[bin.Container]--;
                Extend(rest - part, sofar + bin.AtBest);
                atHand[bin.Container]++;
                chosen.RemoveAt(chosen.Count - 1);
            }
        }
    }

    private bool IsPromising(Score sofar, int rest)
    {
        if (double.IsInfinity(sofar.Deviation)) return false;
        foreach (var completion in completions.Of(rest))
        {
            if (bar.Wants(sofar + completion)) return true;
        }

        return false;
    }

    private void Add(Partition partition)
    {
        var key = (partition.Score.Cost, partition.Score.Pairs);
        if (!lists.TryGetValue(key, out var list)) lists[key] = list = [];
        list.Add(partition);
        if (list.Count < 2 * length) return;

        lists[key] = list = [.. list.OrderBy(other => other.Score.Deviation).Take(length)];
        bar.Offer(list[^1]);
    }
}
