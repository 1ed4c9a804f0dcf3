namespace PackLab;

/// <summary>A rule on where one box may be, whatever the others do: on the floor, by the door, in a reefer.</summary>
public abstract record BoxRule : PackingRule
{
    internal sealed override bool IsDecidedByPlacements => true;

    /// <summary>Whether a box may not be in this place, in a container of this type.</summary>
    public abstract bool Forbids(PackedBox box, Container container);

    /// <inheritdoc/>
    public sealed override bool Allows(LoadView load, PackedBox box) => !Forbids(box, load.Container);

    /// <inheritdoc/>
    public sealed override IEnumerable<Violation> Check(LoadView load) =>
        from box in load.Boxes
        where Forbids(box, load.Container)
        select load.Breaks($"{box} may not be at {box.Position}", 1, box);
}
