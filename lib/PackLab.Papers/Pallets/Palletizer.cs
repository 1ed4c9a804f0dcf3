using PackLab.Geometry;

namespace PackLab.Papers.Pallets;

/// <summary>One run of <see cref="Layers"/>, on the problem's grid.</summary>
internal sealed class Palletizer
{
    private readonly Layers method;
    private readonly SearchContext context;
    private readonly Container pallet;
    private readonly Grid grid;
    private readonly Cells room;
    private readonly Item[] items;
    private readonly LongLayers? longLayers;
    private readonly List<Group> groups = [];
    private readonly List<Layer> layers = [], rejected = [];
    private Item[] leftOver = [];

    public Palletizer(Problem problem, Layers method, SearchContext context)
    {
        (this.method, this.context, pallet, grid) = (method, context, problem.Containers[0], new Grid(problem));
        room = AtLeastOne(grid.Within(pallet.Size));
        items = [.. problem.Boxes.SelectMany(ItemsOf)];
        if (method.LayerMethod != LayerMethod.LongLayer) return;
        longLayers = new LongLayers(method, room, items.Sum(item => (double)item.Area), context);
    }

    /// <summary>Figures 3.3 to 3.5.</summary>
    public Plan Pack()
    {
        var stock = new RemainingBoxes(items);
        var spare = GroupAndLayer(stock, method.Rounds, isRegrouped: false);
        leftOver = [.. stock.Items];
        if ((method.RegroupRounds ?? (longLayers is null ? 0 : 2)) is > 0 and var rounds)
        {
            stock = new RemainingBoxes(spare.SelectMany(unit => unit.Items).Concat(leftOver));
            spare = GroupAndLayer(stock, rounds, isRegrouped: true);
        }

        layers.AddRange(longLayers is null
            ? RectangleLayers.Of(spare.Concat(stock.Items.Select(Unit.Alone)), room, context)
            : longLayers.OfLeftovers(spare.SelectMany(unit => unit.Items).Concat(stock.Items).Select(Unit.Alone)));

        if (longLayers is null && context.ShouldStop) context.Explain("Time ran out, so the method was cut short.");
        context.Record("grouped", items.Length - leftOver.Length);
        context.Record("groups", groups.Count);
        context.Record("layers", layers.Count);
        context.Record("uneven", layers.Count(layer => layer.IsUneven));
        var piles = Piles.Of(layers, room.Z);
        if (!(piles.Length > pallet.Count)) return new Plan([.. piles.Select(pile => new Load(pallet, Placed(pile)))]);
        context.Explain($"The layers need {piles.Length} containers, more than are at hand.");
        return Plan.Empty;
    }

    public Layering Stages(Result result) => new(
        [
            .. groups.Select((group, index) => new HeightGroup(
                index + 1, Length(group.Height), group.IsRegrouped, [.. group.Units.Select(one => Placed(one.Parts))])),
        ],
        Placed(leftOver.Select(item => new Part(item, default))),
        [.. layers.Select(Described)],
        [.. rejected.Select(Described)],
        result);

    /// <summary>Phases 1 and 2. It gives the stacks that are in no accepted layer.</summary>
    private List<Unit> GroupAndLayer(RemainingBoxes stock, int rounds, bool isRegrouped)
    {
        var spare = new List<Unit>();
        Group[] formed = [.. Groups(stock, rounds, isRegrouped)];
        foreach (var group in formed)
        {
            groups.Add(group);
            var made = (longLayers?.OfGroup(group.Units, IsDense) ?? RectangleLayers.Of(group.Units, room, context))
                .Select(layer => layer with { Group = groups.Count }).ToLookup(IsDense);
            layers.AddRange(made[true]);
            rejected.AddRange(made[false]);
            spare.AddRange(group.Units.Except(made[true].SelectMany(layer => layer.Units)));
        }

        return spare;
    }

    /// <summary>Figure 3.3: the first target is the tallest item, and each later one the commonest sum.</summary>
    private IEnumerable<Group> Groups(RemainingBoxes stock, int rounds, bool isRegrouped)
    {
        int tolerance = grid.Floor(method.HeightTolerance);
        for (int round = 0; round < rounds && !context.ShouldStop; round++)
        {
            if ((round == 0 ? stock.Tallest : stock.CommonestSum(room.Z, context)) is not { } target) break;
            var ceiling = room with { Z = Math.Min(room.Z, target + tolerance) };
            var stacker = new Stacker(stock, target - tolerance, ceiling, context);
            Unit[] units = [.. stacker.Trios(grid.Floor(method.TrioTolerance)), .. stacker.Pairs()];
            if (units.Length > 0) yield return new Group(target, units, isRegrouped);
        }
    }

    /// <summary>A box's copies in its first orientation that fits, or none if it fits in no way.</summary>
    private IEnumerable<Item> ItemsOf(Box box)
    {
        foreach (var size in box.Orientations().Where(size => Infeasibility.HasRoomFor(pallet, size)))
        {
            // On a coarse grid, a side as long as the pallet's rounds to more. It then takes all of that side.
            var cover = AtLeastOne(grid.Cover(size));
            var cells = new Cells(Math.Min(cover.X, room.X), Math.Min(cover.Y, room.Y), Math.Min(cover.Z, room.Z));
            return Enumerable.Repeat(new Item(box.Id, size, cells, box.Turn && cells == cover), box.Quantity);
        }

        return [];
    }

    private static Cells AtLeastOne(Cells size) => new(Math.Max(1, size.X), Math.Max(1, size.Y), Math.Max(1, size.Z));

    private bool IsDense(Layer layer) => Coverage(layer) >= method.Coverage;

    private double Coverage(Layer layer) => layer.Area / ((double)room.X * room.Y);

    private PalletLayer Described(Layer layer) =>
        new(layer.Group, 100 * Coverage(layer), Length(layer.Height), Placed(layer.Parts));

    private double Length(int cells) => grid.ToPoint(0, 0, cells).Z;

    private Placement[] Placed(IEnumerable<Part> parts) =>
        [.. parts.Select(one => new Placement(one.Item.Id, grid.ToPoint(one.At.X, one.At.Y, one.At.Z), one.Item.Size))];

    private sealed record Group(int Height, Unit[] Units, bool IsRegrouped);
}
