using PackLab.Geometry;
using PackLab.Mip;

namespace PackLab.Papers.Pallets;

/// <summary>[BPP], (3.1)–(3.7). A box may take any orientation that it allows, where the thesis has one.</summary>
internal sealed class OpenHeightModel : Formulation
{
    private readonly MipModel model;
    private readonly Container pallet;
    private readonly Arrangement arrangement;
    private readonly BoxVariables[] boxes;
    private readonly Variable height;
    private readonly List<IReadOnlyList<Separation>> pairs = [];

    /// <summary>The room is W × D × H, with an H that is large enough.</summary>
    public OpenHeightModel(Problem problem, MipModel model, Size room)
    {
        (this.model, pallet) = (model, problem.Containers[0]);
        model.GridStep = GridSteps.OfCorners(problem);
        arrangement = new Arrangement(model, room);

        // (3.4) and (3.7).
        boxes = [.. problem.Copies().Select((box, index) => arrangement.Add(box, $"{index + 1}"))];
        height = model.Real("h", 0, room.Height);

        KeepBoxesApart();
        ForbidBothOrders();
        MeasureHeight();
    }

    public static Plan PlanOf(Container pallet, IReadOnlyList<Placement> placed) => placed.Count == 0
        ? Plan.Empty
        : new([new Load(pallet.Id, pallet.Size with { Height = placed.Max(box => box.End.Z) }, placed)]);

    /// <summary>h, times the pallet's floor.</summary>
    public override Linear ValueOf(Objective objective) => pallet.Size.Area * height;

    /// <summary>The model lets a box hover, so each is lowered until it meets another or the floor.</summary>
    public override Plan Read(Solution solution)
    {
        var places = boxes.Select(box => box.In(solution));
        return IsExtended
            ? new([new Load(pallet.Id, pallet.Size with { Height = Math.Round(solution[height], 9) }, [.. places])])
            : PlanOf(pallet, [.. Gravity.Settle(pallet, places).Boxes]);
    }

    public override IEnumerable<(Variable Variable, double Value)> Describe(Plan plan)
    {
        var places = boxes.OrderBy(box => box.Box.Id, StringComparer.Ordinal)
            .Zip(plan.Loads.SelectMany(load => load.Boxes).OrderBy(place => place.BoxId, StringComparer.Ordinal))
            .ToDictionary();
        yield return (height, plan.Loads.Sum(load => load.Size.Height));
        foreach (var (box, place) in places)
        {
            foreach (var axis in Enum.GetValues<Axis>()) yield return (box.Position(axis), place.Position[axis]);
            foreach (var (size, chosen) in box.Orientations) yield return (chosen, size == place.Size ? 1 : 0);
        }

        foreach (var (first, second, axis, holds) in pairs.SelectMany(ways => ways))
        {
            yield return (holds, Precedes(places[first], places[second], axis) ? 1 : 0);
        }
    }

    internal override void NameVariables(PackingModel names)
    {
        var (item, _) = names.Over(boxes, [pallet]);
        names.Define("h", "the height of the load", [], _ => height);
        foreach (var axis in Enum.GetValues<Axis>())
        {
            string s = Text.Of(axis);
            names.Define($"c^{s}", $"where the item begins along {s}", [item], at => boxes[at[0]].Position(axis));
            names.Define($"p^{s}", $"if 1, the first precedes the second along {s}", [item, item], at =>
                arrangement.Precedes(boxes[at[0]], boxes[at[1]], axis));
        }
    }

    private static bool Precedes(Placement first, Placement second, Axis axis) =>
        first.End[axis] <= second.Position[axis] + Precision.Slack;

    /// <summary>(3.1), (3.3) and (3.6), for both orders of a pair.</summary>
    private void KeepBoxesApart()
    {
        foreach (var (index, a) in boxes.Index())
        {
            pairs.AddRange(boxes.Skip(index + 1).Select(b => arrangement.KeepApart(a, b)));
        }
    }

    /// <summary>(3.2).</summary>
    private void ForbidBothOrders()
    {
        foreach (var both in pairs.SelectMany(ways => ways.GroupBy(way => way.Axis)))
        {
            var (a, b, axis, _) = both.First();
            model.Add($"one_order_{Text.Of(axis)}[{a.Name},{b.Name}]", both.Sum(way => way.Holds) <= 1);
        }
    }

    /// <summary>(3.5).</summary>
    private void MeasureHeight()
    {
        foreach (var box in boxes) model.Add($"below_h[{box.Name}]", box.End(Axis.Z) <= height);
    }
}
