namespace PackLab;

/// <summary>Nothing rests on a box that is <see cref="Box.Fragile"/>.</summary>
internal sealed record FragileRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.Fragile;

    public Rule Kind => Rule.Fragile;

    public bool ForbidsFloating => true;

    public bool IsOn(Problem problem) => problem.Boxes.Any(box => box.Fragile);

    public override object? Key(Box box) => box.Fragile;

    public override IEnumerable<Violation> Check(LoadView load) =>
        from upper in load.Boxes
        from contact in load.Contacts.Below(upper.Index)
        let lower = load.Boxes[contact.Box]
        where lower.Type.Fragile
        select load.Breaks(
            $"{upper} rests on the fragile {lower} over an area of {Text.Of(contact.Patch.Area)}",
            contact.Patch.Area, lower, upper);
}
