using PackLab.Mip;
using PackLab.Papers.Pallets;

namespace PackLab.Papers;

/// <summary>
/// The palletization thesis's model [BPP]: all boxes on one pallet, as low as can be. The container has a count of 1
/// and an open height. It is for a handful of boxes, and stops after 60 s unless the budget sets a limit.
/// </summary>
/// <remarks>
/// The model is (3.1) to (3.7). It states (3.3) and (3.6) for both orders of a pair, which (3.1) needs. A box may take
/// any orientation that it allows. The model lets boxes hover, so each is lowered after solving.
/// </remarks>
public sealed record OpenHeightMip : MipMethod
{
    /// <inheritdoc/>
    public override string Name => "open-height";

    /// <inheritdoc/>
    public override string Summary => "The palletization thesis's model of the lowest load on one pallet.";

    /// <inheritdoc/>
    public override Features Handles => Features.Size | Features.Open;

    internal override string? Refusal(Problem problem) =>
        problem.Containers is [{ Open: Sides.Height, Count: 1 }]
            ? base.Refusal(problem)
            : $"{Name} takes one container, with a count of 1 and its height as the only open side.";

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context) =>
        problem.BoxCount == 0 || Infeasibility.ToAnyPlan(problem) is not null
            ? Plan.Empty
            : base.Search(problem, context);

    /// <inheritdoc/>
    protected internal override Formulation Formulate(Problem problem, MipModel model, Plan? known) =>
        new OpenHeightModel(problem, model, known is { Loads: [var load] } ? load.Size : problem.Containers[0].Size);

    /// <summary>Rows in layers: every box as flat as it may lie, the tallest first.</summary>
    protected internal override IEnumerable<Plan> FirstPlans(Problem problem, SearchContext context)
    {
        if (Infeasibility.ToAnyPlan(problem) is not null) return [];
        var pallet = problem.Containers[0];
        var flat = problem.Copies().Select(box => (
            box.Id,
            Size: box.Orientations().Where(one => Infeasibility.HasRoomFor(pallet, one)).MinBy(one => one.Height)));

        var placed = new List<Placement>();
        double x = 0, y = 0, z = 0, back = 0, top = 0;
        foreach (var (id, size) in flat.OrderByDescending(box => box.Size.Height))
        {
            if (x + size.Length > pallet.Length) (x, y) = (0, back);
            if (y + size.Width > pallet.Width) (x, y, back, z) = (0, 0, 0, top);
            placed.Add(new Placement(id, new Point(x, y, z), size));
            (x, back, top) = (x + size.Length, Math.Max(back, y + size.Width), Math.Max(top, z + size.Height));
        }

        return top <= pallet.Height ? [OpenHeightModel.PlanOf(pallet, placed)] : [];
    }
}
