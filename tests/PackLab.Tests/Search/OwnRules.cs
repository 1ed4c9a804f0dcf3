namespace PackLab.Tests.Search;

// A user's rules, one of each kind.

/// <summary>A box of a later family whose y range overlaps is wholly behind or wholly below.</summary>
internal sealed record UnloadingRule : PairRule
{
    public override bool Forbids(PackedBox first, PackedBox second) =>
        string.CompareOrdinal(first.Type.Family, second.Type.Family) > 0 && first.Overlaps(second, Axis.Y)
        && !first.EndsBefore(second, Axis.X) && !first.EndsBefore(second, Axis.Z);
}

/// <summary>It tells apart boxes that differ in nothing but their ids.</summary>
internal sealed record NearTheOrigin(string Id, double Reach) : BoxRule
{
    public override bool Forbids(PackedBox box, Container container) => box.Type.Id == Id && box.Position.X > Reach;
}

internal sealed record AtMost(int Boxes) : LoadRule
{
    public override double Excess(LoadView load) => load.Boxes.Count - Boxes;

    public override object? Key(Box box) => null;
}

/// <summary>The first box in a container always breaks it, and only more can mend that.</summary>
internal sealed record AtLeast(int Boxes) : LoadRule
{
    public override double Excess(LoadView load) => Boxes - load.Boxes.Count;
}

/// <summary>It has nothing but its check, and reads the container's chosen size and what rests on what.</summary>
internal sealed record LightOnTop : PackingRule
{
    public override IEnumerable<Violation> Check(LoadView load) =>
        from upper in load.Boxes
        from lower in load.Boxes
        where upper.RestsOn(lower) && upper.Type.Weight > lower.Type.Weight && upper.Center.X < load.Size.Length / 2
        select load.Breaks($"{upper} is heavier than {lower}", 0, upper);
}
