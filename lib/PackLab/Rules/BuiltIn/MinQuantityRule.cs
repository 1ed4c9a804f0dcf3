namespace PackLab;

public sealed partial record Box
{
    /// <summary>
    /// The copies that must be packed even under <see cref="Objective.Load"/>: from 0, the default, to its quantity.
    /// </summary>
    public int MinQuantity { get; init; }
}

public sealed partial record Problem
{
    /// <summary>The copies of a box that must be packed. One such copy takes its whole shipment along.</summary>
    internal Func<Box, int> RequiredCopies()
    {
        var shipments = Boxes.Where(box => box.MinQuantity > 0).Select(box => box.Shipment).ToHashSet();
        return box => !MayLeaveBoxes || (box.Shipment is { } name && shipments.Contains(name))
            ? box.Quantity
            : box.MinQuantity;
    }

    /// <summary>Under load, the problem of packing just the required copies. Null if there are none.</summary>
    internal Problem? RequiredPart()
    {
        if (!Boxes.Any(box => box.MinQuantity > 0)) return null;
        var required = RequiredCopies();
        return new([.. Containers.Select(one => one with { Count = CountOf(one) })],
            [.. Boxes.Where(box => required(box) > 0).Select(box => box with { Quantity = required(box) })])
        {
            Rules = Rules,
        };
    }
}

/// <summary>A plan packs at least the <see cref="Box.MinQuantity"/> of every box.</summary>
internal sealed record MinQuantityRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.MinQuantity;

    /// <summary>Where all boxes must be packed anyway, it asks nothing more of a method.</summary>
    public bool IsOn(Problem problem) => problem.MayLeaveBoxes && problem.Boxes.Any(box => box.MinQuantity > 0);

    public override object? Key(Box box) => box.MinQuantity > 0;

    public override IEnumerable<Violation> Check(LoadView load) => [];

    public IEnumerable<Violation> Check(Inspection plan)
    {
        var packedById = plan.Plan.PackedById();
        return
            from box in plan.Problem.Boxes
            let packed = packedById.GetValueOrDefault(box.Id)
            where packed < box.MinQuantity
            select new Violation(
                Rule.Other, null, [], box.MinQuantity - packed,
                $"box '{box.Id}' has {packed} packed, and must have at least {box.MinQuantity}");
    }
}
