namespace PackLab;

/// <summary>A rule on any two boxes in one container: an order of unloading or of stacking, goods kept apart.</summary>
public abstract record PairRule : PackingRule
{
    // A load of thousands of boxes can have millions of such pairs; these say all there is to say.
    private const int MostViolations = 10_000;

    internal sealed override bool IsDecidedByPlacements => true;

    /// <summary>Whether two boxes may not be in these places. Each pair is asked about in both orders.</summary>
    public abstract bool Forbids(PackedBox first, PackedBox second);

    /// <inheritdoc/>
    public sealed override bool Allows(LoadView load, PackedBox box)
    {
        foreach (ref readonly var other in load.BoxSpan)
        {
            if (Forbids(box, other) || Forbids(other, box)) return false;
        }

        return true;
    }

    /// <inheritdoc/>
    public sealed override IEnumerable<Violation> Check(LoadView load)
    {
        List<Violation> found = [];
        var boxes = load.BoxSpan;
        for (int at = 1; at < boxes.Length; at++)
        {
            ref readonly var b = ref boxes[at];
            foreach (ref readonly var a in boxes[..at])
            {
                if (!Forbids(a, b) && !Forbids(b, a)) continue;
                found.Add(load.Breaks($"{a} at {a.Position} may not go with {b} at {b.Position}", 1, a, b));
                if (found.Count == MostViolations) return found;
            }
        }

        return found;
    }
}
