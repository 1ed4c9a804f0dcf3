namespace PackLab;

/// <summary>A rule on any two boxes in one container: an order of unloading or of stacking, goods kept apart.</summary>
/// <remarks>
/// It is asked about every pair of a finished plan, so with about 10,000 boxes in one container a solve passes its time
/// limit by seconds.
/// </remarks>
public abstract record PairRule : PackingRule
{
    // A load of thousands of boxes can have millions of such pairs; these say all there is to say.
    private const int MostViolations = 10_000;

    internal sealed override bool IsDecidedByPlacements => true;

    /// <summary>
    /// Whether a tight block of equal boxes may be shown to it as one large box, which makes the block search much
    /// quicker. That holds if it only asks what lies above, behind or against what. Default false.
    /// </summary>
    public virtual bool JudgesBlocks => false;

    /// <summary>Whether two boxes may not be in these places. Each pair is asked about in both orders.</summary>
    public abstract bool Forbids(PackedBox first, PackedBox second);

    /// <inheritdoc/>
    public sealed override bool Allows(LoadView load, PackedBox box) => !Clashes(load.BoxSpan, box);

    /// <inheritdoc/>
    public sealed override IEnumerable<Violation> Check(LoadView load) => [.. Violations(load).Take(MostViolations)];

    /// <summary>Whether a box may not go with any of some others. A built-in rule saves the calls.</summary>
    private protected virtual bool Clashes(ReadOnlySpan<PackedBox> others, in PackedBox box)
    {
        // The last are mostly the nearest.
        for (int at = others.Length - 1; at >= 0; at--)
        {
            if (Forbids(box, others[at]) || Forbids(others[at], box)) return true;
        }

        return false;
    }

    /// <summary>It asks about every pair. A built-in rule looks only at the neighbours that could break it.</summary>
    private protected virtual IEnumerable<Violation> Violations(LoadView load)
    {
        for (int at = 1; at < load.Boxes.Count; at++)
        {
            for (int other = -1; (other = NextClash(load.BoxSpan, at, other + 1)) < at;)
            {
                var (a, b) = (load.Boxes[other], load.Boxes[at]);
                yield return load.Breaks($"{a} at {a.Position} may not go with {b} at {b.Position}", 1, a, b);
            }
        }
    }

    private int NextClash(ReadOnlySpan<PackedBox> boxes, int at, int from)
    {
        ref readonly var box = ref boxes[at];
        while (from < at && !Forbids(boxes[from], box) && !Forbids(box, boxes[from])) from++;
        return from;
    }
}
