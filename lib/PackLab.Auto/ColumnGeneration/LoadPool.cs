namespace PackLab.Search.ColumnGeneration;

/// <summary>A pool of a problem's loads, each given box by box.</summary>
internal sealed class LoadPool(Problem problem) : ColumnPool
{
    private const int Dives = 4, Retries = 15;

    private readonly Dictionary<string, int> boxes = IndexOf(problem.Boxes.Select(box => box.Id));
    private readonly Dictionary<string, int> containers = IndexOf(problem.Containers.Select(one => one.Id));
    private readonly Trimmer trimmer = new(new PreparedProblem(problem));

    /// <summary>Keeps a load that has boxes, unless one as cheap holds the same. Gives the one that is kept.</summary>
    public Column Add(Load load, double price) => Add(ColumnOf(load, price));

    /// <summary>
    /// A choice of loads within the containers' counts that is cheaper than the incumbent, or null. It packs every box
    /// that fits or, under <see cref="Objective.Load"/>, the incumbent's. Add the incumbent's loads first.
    /// </summary>
    /// <remarks>Taking boxes out of a load is assumed not to raise its price, except under deviation.</remarks>
    public Plan? Recombine(Plan incumbent, double incumbentPrice, SearchContext context, CoverSolver? solver = null)
    {
        if (Count == 0) return null;
        var packed = incumbent.PackedById();
        var demand = DemandFor(box => problem.MayLeaveBoxes ? packed.GetValueOrDefault(box.Id) : box.Quantity, Dearest);
        demand = demand with { IsExact = !trimmer.NeverFails || problem.Objectives.Contains(Objective.Deviation) };

        var start = new PartialCover(demand);
        foreach (var load in incumbent.Loads)
        {
            if (Find(ColumnOf(load, 0)) is { } known) start.Take(known, 1);
        }

        var master = new MasterProblem(this, demand, context, new Rng(context.Budget.Seed, Clock)) { Solver = solver };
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
    public Demand DemandFor(Func<Box, int> copies, double price) => Demand.Of(
        [.. problem.Boxes.Select(box => Infeasibility.Fits(box, problem) ? copies(box) : 0)],
        [.. problem.Boxes.Select(box => box.Volume)],
        [.. problem.Containers.Select(problem.CountOf)],
        price);

    protected override Column? WithoutSurplus(Column column, int[] wanted)
    {
        var surplus = column.Contents.ToDictionary(
            one => problem.Boxes[one.Type].Id, one => one.Count - wanted[one.Type]);
        return trimmer.Without(column.Load, problem.Containers[column.Container], surplus) is { } rest
            ? ColumnOf(rest, column.Price)
            : null;
    }

    private static Dictionary<string, int> IndexOf(IEnumerable<string> ids) =>
        ids.Index().ToDictionary(one => one.Item, one => one.Index);

    private LoadColumn ColumnOf(Load load, double price)
    {
        (int, int)[] contents = [.. load.Boxes.CountBy(box => boxes[box.BoxId]).Select(one => (one.Key, one.Value))];
        Array.Sort(contents);
        return new LoadColumn(load, containers[load.ContainerId], price, contents);
    }

    private sealed class LoadColumn(Load load, int container, double price, (int Type, int Count)[] contents)
        : Column(container, price, contents)
    {
        public override Load Load => load;
    }
}
