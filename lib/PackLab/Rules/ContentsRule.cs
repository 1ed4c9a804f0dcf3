namespace PackLab;

/// <summary>
/// A rule on what may share a container, wherever it stands: a cap on some goods, goods that must travel apart. Taking
/// a box out must never break it.
/// </summary>
public abstract record ContentsRule : PackingRule
{
    internal sealed override bool IsDecidedByPlacements => true;

    /// <summary>Whether these boxes may not be together in this container.</summary>
    public abstract bool Forbids(LoadContents contents);

    /// <summary>Whether a box can make a difference. A search does not ask about others. Default: true.</summary>
    public virtual bool Concerns(Box box) => true;

    /// <inheritdoc/>
    public sealed override bool Allows(LoadView load, PackedBox box)
    {
        if (!Concerns(box.Type)) return true;
        var contents = ContentsOf(load);
        contents.Add(box.Type, 1);
        return !Forbids(contents);
    }

    /// <inheritdoc/>
    public override IEnumerable<Violation> Check(LoadView load) =>
        ContentsOf(load) is { Boxes.Count: > 0 } contents && Forbids(contents)
            ? [load.Breaks("the boxes may not go together", 1, load.Boxes.Where(box => Concerns(box.Type)))]
            : [];

    private protected LoadContents ContentsOf(LoadView load) => LoadContents.Of(
        load.Rules, load.Container,
        from same in load.Boxes.CountBy<PackedBox, Box>(box => box.Type, ReferenceEqualityComparer.Instance)
        where Concerns(same.Key)
        select (same.Key, same.Value));
}
