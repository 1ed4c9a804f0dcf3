namespace PackLab;

public sealed partial record Box
{
    /// <summary>From 0, the default. It may not rest on a box of a higher tier.</summary>
    /// <remarks>Once any box has a tier above 0, no box may float.</remarks>
    public int Tier { get; init; }
}

/// <summary>No box rests on one of a higher <see cref="Box.Tier"/>.</summary>
internal sealed record TierRule : PairRule, IBuiltInRule
{
    public bool ForbidsFloating => true;

    public override bool JudgesBlocks => true;

    public bool IsOn(Problem problem) => problem.Boxes.Any(box => box.Tier != 0);

    public override object? Key(Box box) => box.Tier;

    public void Validate(Problem problem) => Validation.WholeNumbers(problem.Boxes, "tier", box => box.Tier, least: 0);

    public override bool Forbids(PackedBox upper, PackedBox lower) =>
        upper.Type.Tier < lower.Type.Tier && upper.RestsOn(lower);

    private protected override bool Clashes(ReadOnlySpan<PackedBox> others, in PackedBox box)
    {
        int tier = box.Type.Tier;
        foreach (ref readonly var other in others)
        {
            if (!box.Overlaps(other, Axis.X) || other.Type.Tier == tier) continue;
            if (other.Type.Tier > tier ? box.RestsOn(other) : other.RestsOn(box)) return true;
        }

        return false;
    }

    private protected override IEnumerable<Violation> Violations(LoadView load) =>
        from upper in load.Boxes
        from contact in load.Contacts.Below(upper.Index)
        let lower = load.Boxes[contact.Box]
        where upper.Type.Tier < lower.Type.Tier
        select load.Breaks(
            $"{upper}, of tier {Text.Of(upper.Type.Tier)}, rests on {lower}, of tier {Text.Of(lower.Type.Tier)}",
            contact.Patch.Area, lower, upper);
}
