namespace PackLab;

public sealed partial record Box
{
    /// <summary>
    /// The shipment that it belongs to, if any. All of a shipment goes into one container or, under
    /// <see cref="Objective.Load"/>, may all stay out.
    /// </summary>
    public string? Shipment { get; init; }
}

/// <summary>No <see cref="Box.Shipment"/> is split among containers, or packed in part.</summary>
internal sealed record ShipmentRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.Shipment;

    public bool IsOn(Problem problem) => problem.Boxes.Any(box => box.Shipment is not null);

    public override object? Key(Box box) => box.Shipment;

    public void Validate(Problem problem)
    {
        foreach (var box in problem.Boxes.Where(box => box.Shipment?.Trim() is ""))
        {
            throw new InputException($"{Validation.Owner(box)}: shipment is empty. Give a name, or leave it out.");
        }
    }

    public override IEnumerable<Violation> Check(LoadView load) => [];

    /// <summary>Each container that has a part of a shipment is at fault, by the copies that it lacks.</summary>
    public IEnumerable<Violation> Check(Inspection plan)
    {
        var shipments = plan.Problem.Boxes.ToLookup(box => box.Shipment);
        var parts =
            from load in plan.Loads
            from part in load.Boxes.GroupBy(box => box.Type.Shipment)
            where part.Key is not null
            group (Load: load, Boxes: part.ToArray()) by part.Key;
        foreach (var shipment in parts)
        {
            // Without load, the boxes that are left out are at fault already.
            int all = plan.Problem.MayLeaveBoxes
                ? shipments[shipment.Key].Sum(box => box.Quantity)
                : shipment.Sum(part => part.Boxes.Length);
            foreach (var (load, boxes) in shipment.Where(part => part.Boxes.Length < all))
            {
                yield return load.Breaks(
                    $"there are only {boxes.Length} of the {all} boxes of shipment '{shipment.Key}'",
                    all - boxes.Length, boxes);
            }
        }
    }
}
