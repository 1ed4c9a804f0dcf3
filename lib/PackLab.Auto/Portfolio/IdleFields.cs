namespace PackLab.Search.Portfolio;

/// <summary>The fields of boxes that no plan of <c>auto</c> could break. See <see cref="IdleRules"/>.</summary>
internal sealed class IdleFields
{
    private readonly Problem problem;
    private readonly double mostWeight, density, tallest;
    private readonly bool restsWhole, hasOneStop, hasOneTier, hasOneContainer;
    private readonly ILookup<string?, Box> shipments;
    private readonly HashSet<string> tags, capacities;
    private readonly Func<Box, int> required;

    /// <param name="problem">Without its other idle rules.</param>
    /// <param name="weight">Of all boxes.</param>
    public IdleFields(Problem problem, double weight)
    {
        var (boxes, containers) = (problem.Boxes, problem.Containers);
        (this.problem, required) = (problem, problem.RequiredCopies());
        mostWeight = Math.Min(weight, containers.Max(one => one.MaxWeight + 2 * Precision.Slack ?? weight));
        density = boxes.Max(box => box.Weight / box.Volume) * (1 + 1e-4);
        tallest = containers.Max(one => one.Height);
        restsWhole = problem.Rules.Support is { Area: 1, Corners: null };
        hasOneStop = boxes.All(box => box.Stop == boxes[0].Stop);
        hasOneTier = boxes.All(box => box.Tier == boxes[0].Tier);
        hasOneContainer = containers.Sum(one => (long)(problem.CountOf(one) ?? 2)) == 1;
        shipments = boxes.Where(box => box.Shipment is not null && box.Quantity > 0).ToLookup(box => box.Shipment);
        tags = [.. problem.Rules.Separate.SelectMany(pair => (string[])[pair.First, pair.Second])];
        capacities = [.. CapacitiesRule.NamesIn(containers)];
    }

    /// <summary>The same instance if it has none.</summary>
    public Box Drop(Box box)
    {
        bool isFlat = problem.Rules.SingleLayer;
        if (isFlat && (box.Fragile || box.FloorOnly)) box = box with { Fragile = false, FloorOnly = false };
        if (box.MaxLoad is { } limit && (isFlat || limit >= MostCarried(box))) box = box with { MaxLoad = null };
        if (box.MaxPressure is not null && (isFlat || BearsAnyPressure(box))) box = box with { MaxPressure = null };
        if (box.Tier != 0 && (isFlat || hasOneTier)) box = box with { Tier = 0 };
        if (box.Stop is not null && hasOneStop) box = box with { Stop = null };
        if (box.Tags.Count > 0) box = box with { Tags = [.. box.Tags.Where(tags.Contains)] };
        if (box.Uses.Count > 0)
        {
            var uses = box.Uses.Where(use => use.Value > 0 && capacities.Contains(use.Key));
            box = box with { Uses = uses.ToDictionary() };
        }

        // With one container, a shipment that must go asks no more than that.
        bool isAlone = box.Shipment is { } name
            && (HasOneCopy(shipments[name]) || (hasOneContainer && required(box) == box.Quantity));
        return isAlone ? box with { Shipment = null, MinQuantity = required(box) } : box;
    }

    private static bool HasOneCopy(IEnumerable<Box> boxes) => boxes.Count() == 1 && boxes.First().Quantity == 1;

    /// <summary>
    /// A box carries no more than all the others, or than the payload. Where every base rests whole, no spot bears more
    /// than a column of the densest box.
    /// </summary>
    private double MostCarried(Box box) => Math.Min(
        mostWeight - box.Weight,
        restsWhole ? box.Orientations().Max(size => size.Area * MostPressure(size)) : mostWeight);

    private bool BearsAnyPressure(Box box) => density == 0
        || (restsWhole && box.Orientations().All(size => box.MaxPressureAt(size.Height) >= MostPressure(size)));

    private double MostPressure(Size size) => (tallest - size.Height) * density;
}
