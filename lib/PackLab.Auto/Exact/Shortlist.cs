using System.Runtime.CompilerServices;

namespace PackLab.Search.Exact;

/// <summary>
/// The partitions that might still enter the archive, going by their bins' lower bounds: for each cost and number of
/// pairs, the most promising few.
/// </summary>
internal sealed class Shortlist(
    Catalog catalog, Completions completions, Archive<Partition> archive, int length, SearchContext context)
{
    // The archive, and for each full list its last member as a bar for the rest.
    private readonly Archive<Partition> bar = archive.Copy();
    private readonly OrderedDictionary<ObjectiveVector, List<Partition>> lists = [];
    private readonly int[] atHand = [.. catalog.AtHand];
    private readonly List<CandidateBin> chosen = [];
    private readonly List<List<int>> partsByDepth = [];
    private readonly ObjectiveVector none = new(catalog.Objectives);
    private bool stopped;

    /// <summary>The work that went into it.</summary>
    public long Steps { get; private set; }

    public List<Partition> Draw()
    {
        Extend(catalog.Contents.Everything, new double[catalog.Objectives.Length]);
        return [.. lists.Values.SelectMany(list => list.OrderBy(partition => partition.Deviation).Take(length))];
    }

    private void Extend(int rest, ReadOnlySpan<double> sofar)
    {
        if (rest == 0)
        {
            Add(new Partition([.. chosen], none.Plus(sofar)));
            return;
        }

        if (partsByDepth.Count == chosen.Count) partsByDepth.Add([]);
        var (contents, parts) = (catalog.Contents, partsByDepth[chosen.Count]);
        contents.LeadingParts(rest, parts);

        // Bins that begin with the same type could come in any order; take just one.
        bool sameLeader = chosen.Count > 0 && contents.Leader(chosen[^1].Content) == contents.Leader(rest);
        int largest = sameLeader ? chosen[^1].Content : rest;
        Span<double> further = stackalloc double[sofar.Length];
        foreach (int part in parts)
        {
            stopped |= ++Steps % 4096 == 0 && context.ShouldStop;
            if (part > largest || stopped) return;
            foreach (var bin in catalog.With(part))
            {
                if (atHand[bin.Container] == 0 || double.IsInfinity(bin.Lower)) continue;
                catalog.Add(sofar, bin, bin.Lower, further);
                if (!IsPromising(further, rest - part)) continue;
                chosen.Add(bin);
                atHand[bin.Container]--;
                Extend(rest - part, further);
                atHand[bin.Container]++;
                chosen.RemoveAt(chosen.Count - 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsPromising(ReadOnlySpan<double> sofar, int rest)
    {
        var start = none.Plus(sofar);
        for (ReadOnlySpan<double> later = completions.Of(rest); !later.IsEmpty; later = later[sofar.Length..])
        {
            var whole = start.Plus(later[..sofar.Length]);
            if (bar.Wants(whole) && bar.Ranking.IsValid(whole)) return true;
        }

        return false;
    }

    private void Add(Partition partition)
    {
        var key = partition.Values.With(Objective.Deviation, 0);
        if (!lists.TryGetValue(key, out var list)) lists[key] = list = [];
        list.Add(partition);
        if (list.Count < 2 * length) return;

        lists[key] = list = [.. list.OrderBy(other => other.Deviation).Take(length)];
        bar.Offer(list[^1]);
    }
}
