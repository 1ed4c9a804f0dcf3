namespace PackLab.Papers.AirCargo;

/// <summary>
/// Phase 2, section 4: walks the tree of Figure 7 depth first, completes each pattern, and keeps the cheapest.
/// </summary>
internal sealed class Repacking(Consignment cargo, SearchContext context)
{
    // About 130 MB of remembered packings. Forgetting them costs only time.
    private const int MostRememberedBoxes = 2_000_000;

    // Balancing gets the rest of a time limit.
    private const double ShareOfTime = 0.9;

    private readonly UldType[] types = cargo.Types;
    private readonly Packer[] packers = [.. cargo.Types.Select(type => new Packer(type, cargo.Settings, context))];
    private readonly CostBound bound = new(cargo);
    private readonly Dictionary<(int Type, BoxSet Boxes, int Count), Packing> known = [];
    private readonly List<Loaded> pattern = [];
    private readonly int[] used = new int[cargo.Types.Length];
    private Loaded[] best = [];
    private (int Missing, double Cost) toBeat = (int.MaxValue, 0);
    private long patterns, remembered;
    private bool stopped;

    public Loaded[] BestPattern()
    {
        var packable = new BoxSet(cargo.Boxes.Length);
        foreach (int box in Enumerable.Range(0, cargo.Boxes.Length).Where(cargo.HasTypeFor)) packable.Add(box);
        Visit(type: 0, packable, cost: 0);

        context.Record("patterns", patterns);
        if (stopped || context.ShouldStop) context.Explain("The search was stopped before it had tried every pattern.");
        return best;
    }

    /// <summary>Adds to the pattern by packing boxes into one type, and then tries all that follow from it.</summary>
    private void Visit(int type, BoxSet boxes, double cost)
    {
        if (type == types.Length || CannotWin(cost + bound.Of(type, boxes))) return;
        stopped |= patterns > 0 && (context.ShouldStop || patterns >= context.Budget.Work
            || context.Elapsed > context.Budget.Time * ShareOfTime);
        if (stopped) return;

        patterns++;
        var (ulds, unpacked) = Pack(type, boxes, types[type].Count);
        pattern.AddRange(ulds);
        used[type] = ulds.Length;
        Complete(unpacked, cost + ulds.Length * types[type].Cost);

        // Section 3.1: a box that this type does not take is kept for the next.
        var freed = unpacked.Copy();
        if (ulds.Length == 0) Visit(type + 1, freed, cost);
        while (used[type] > 0)
        {
            pattern.RemoveAt(pattern.Count - 1);
            foreach (var block in ulds[--used[type]].Blocks) freed.Add(block.Item.Index);
            Visit(type + 1, freed, cost + used[type] * types[type].Cost);
        }
    }

    /// <summary>Completion: the unpacked boxes go into new ULDs, each of the biggest type that takes it.</summary>
    private void Complete(BoxSet unpacked, double cost)
    {
        if (CannotWin(cost + bound.Of(types.Length, unpacked))) return;

        List<Loaded> added = [];
        for (int type = 0; type < types.Length && unpacked.Count > 0; type++)
        {
            int count = types[type].Count == int.MaxValue ? int.MaxValue : types[type].Count - used[type];
            (var ulds, unpacked) = Pack(type, unpacked, count);
            added.AddRange(ulds);
            cost += ulds.Length * types[type].Cost;
        }

        int missing = unpacked.Count;
        if (missing > toBeat.Missing || (missing == toBeat.Missing && !IsCheaper(cost))) return;
        (best, toBeat) = ([.. pattern, .. added], (missing, cost));
        if (missing == 0) context.Report(patterns, cost);
    }

    private bool CannotWin(double cost) => toBeat.Missing == 0 && !IsCheaper(cost);

    private bool IsCheaper(double cost) => cost < toBeat.Cost * (1 - 1e-12);

    private Packing Pack(int type, BoxSet boxes, int count)
    {
        if (known.TryGetValue((type, boxes, count), out var packing)) return packing;
        if ((remembered += boxes.Count) > MostRememberedBoxes)
        {
            known.Clear();
            remembered = 0;
        }

        return known[(type, boxes.Copy(), count)] = packers[type].Pack(boxes, count);
    }
}
