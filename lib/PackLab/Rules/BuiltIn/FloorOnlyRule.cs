namespace PackLab;

public sealed partial record Box
{
    /// <summary>If true, it stands on the floor.</summary>
    public bool FloorOnly { get; init; }
}

/// <summary>A box that is <see cref="Box.FloorOnly"/> stands on the floor.</summary>
internal sealed record FloorOnlyRule : BoxRule, IBuiltInRule
{
    public bool IsOn(Problem problem) => problem.Boxes.Any(box => box.FloorOnly);

    public override bool Forbids(PackedBox box, Container container) => box.Type.FloorOnly && !box.IsOnFloor;

    public override object? Key(Box box) => box.FloorOnly;
}
