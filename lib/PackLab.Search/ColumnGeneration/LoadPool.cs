namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// Valid loads of a problem, the cheapest for each content in each type of container. When it is full it forgets the
/// half that was met longest ago. One thread's own.
/// </summary>
internal sealed class LoadPool(Problem problem)
{
    private const int MostLoads = 30_000, MostBoxes = 1_000_000, Dives = 4, Retries = 15;

    // A box left out costs as much as this many of the dearest loads.
    private const double Penalty = 20;

    private readonly Dictionary<string, int> boxes = IndexOf(problem.Boxes.Select(box => box.Id));
    private readonly Dictionary<string, int> containers = IndexOf(problem.Containers.Select(one => one.Id));
    private readonly Dictionary<Column, int> places = new(new SameContents());
    private readonly Trimmer trimmer = new(problem);
    private List<Candidate> loads = [];
    private long held;
    private double cheapest = double.PositiveInfinity, dearest;

    public IReadOnlyList<Candidate> Loads => loads;

    /// <summary>Goes up whenever a load is met or used.</summary>
    public long Clock { get; private set; }

    /// <summary>Whether any box can be taken out of any load without breaking a rule.</summary>
    public bool TrimsFreely => trimmer.NeverFails;

    /// <summary>Keeps a load that has boxes, unless one as cheap holds the same. Gives the one that is kept.</summary>
    public Candidate Add(Load load, double price)
    {
        var fresh = Describe(load, price);
        (cheapest, dearest) = (Math.Min(cheapest, price), Math.Max(dearest, price));
        if (!places.TryGetValue(fresh, out int place))
        {
            if (loads.Count >= MostLoads || held >= MostBoxes) Forget();
            (places[fresh], held) = (place = loads.Count, held + load.Boxes.Count);
            loads.Add(fresh);
        }
        else if (price < loads[place].Price)
        {
            loads[place] = fresh;
        }

        Touch(loads[place]);
        return loads[place];
    }

    /// <summary>
    /// A choice of loads within the containers' counts that is cheaper than the incumbent, or null. It packs every box
    /// that fits or, under <see cref="Objective.Load"/>, the incumbent's. Add the incumbent's loads first.
    /// </summary>
    /// <remarks>Taking boxes out of a load is assumed not to raise its price, except under deviation.</remarks>
    public Plan? Recombine(Plan incumbent, double incumbentPrice, SearchContext context, double share)
    {
        if (loads.Count == 0) return null;
        var packed = incumbent.PackedById();
        var demand = DemandFor(box => problem.MayLeaveBoxes ? packed.GetValueOrDefault(box.Id) : box.Quantity, dearest);
        demand = demand with { IsExact = !TrimsFreely || problem.Objectives.Contains(Objective.Deviation) };

        var start = new PartialCover(demand);
        foreach (var load in incumbent.Loads)
        {
            if (places.TryGetValue(Describe(load, 0), out int place)) start.Take(loads[place], 1);
        }

        var part = context.Part(new ColumnGenerationSearch(), problem, share);
        var master = new MasterProblem(this, demand, part, new Rng(context.Budget.Seed, Clock));
        var (best, bar) = (default(PartialCover), incumbentPrice - demand.Slack);
        Offer(start);
        if (master.Relax() is not { } root) return best?.ToPlan();

        for (int dive = 0; dive < Dives && root.Least < bar; dive++) Offer(master.Dive(root, bar, Retries));
        if (root.Least < bar && best is null) Offer(master.Choose(root, start, share: 1));
        return best?.ToPlan();

        void Offer(PartialCover? cover)
        {
            if (cover is { IsComplete: true } && cover.Price < bar) (best, bar) = (cover, cover.Price - demand.Slack);
        }
    }

    /// <summary>So many of each box that fits anywhere, with a penalty that outweighs loads of up to a price.</summary>
    public Demand DemandFor(Func<Box, int> copies, double price)
    {
        double unit = price > 0 ? price : 1, largest = problem.Boxes.Max(box => box.Volume);
        int[] wanted = [.. problem.Boxes.Select(box => Infeasibility.To(box, problem) is null ? copies(box) : 0)];
        return new Demand(wanted, [.. problem.Containers.Select(problem.CountOf)])
        {
            Penalties = [.. problem.Boxes.Select(box => Penalty * unit * (1 + box.Volume / largest))],
            Unit = unit,
        };
    }

    /// <summary>A load less the boxes that are not wanted, or null if that leaves none or might break a rule.</summary>
    public Candidate? Trim(Candidate load, Demand demand)
    {
        if (demand.Times(load) > 0) return load;
        if (!demand.Admits(load)) return null;

        var surplus = load.Contents
            .ToDictionary(one => problem.Boxes[one.Type].Id, one => one.Count - demand.Boxes[one.Type]);
        return trimmer.Without(load.Load, problem.Containers[load.Container], surplus) is { } rest
            ? Describe(rest, load.Price)
            : null;
    }

    /// <summary>The loads that came at a time of its clock or later.</summary>
    public IEnumerable<Candidate> Since(long time) => loads.Where(load => load.Born >= time);

    /// <summary>Rounds a total price up to whole loads, if all cost the same.</summary>
    public double RoundUp(double total) =>
        cheapest == dearest && dearest > 0 ? dearest * Math.Ceiling(total / dearest - 1e-6) : total;

    /// <summary>Marks a load as worth keeping.</summary>
    public void Touch(Candidate load) => load.Seen = ++Clock;

    private static Dictionary<string, int> IndexOf(IEnumerable<string> ids) =>
        ids.Index().ToDictionary(one => one.Item, one => one.Index);

    private Candidate Describe(Load load, double price)
    {
        (int, int)[] contents = [.. load.Boxes.CountBy(box => boxes[box.BoxId]).Select(one => (one.Key, one.Value))];
        Array.Sort(contents);
        return new Candidate(load, containers[load.ContainerId], price, contents) { Born = Clock };
    }

    private void Forget()
    {
        loads = [.. loads.OrderBy(load => load.Seen).Skip((loads.Count + 1) / 2)];
        held = loads.Sum(load => (long)load.Load.Boxes.Count);
        places.Clear();
        foreach (var (place, load) in loads.Index()) places[load] = place;
    }

    private sealed class SameContents : IEqualityComparer<Column>
    {
        public bool Equals(Column? a, Column? b) =>
            a!.Container == b!.Container && a.Contents.AsSpan().SequenceEqual(b.Contents);

        public int GetHashCode(Column column) => column.Contents.Aggregate(column.Container, HashCode.Combine);
    }
}
