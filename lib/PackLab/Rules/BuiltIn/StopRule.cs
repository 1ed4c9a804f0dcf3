using System.Runtime.CompilerServices;

namespace PackLab;

public sealed partial record Box
{
    /// <summary>
    /// Where it is unloaded, counting from 1, through a door at x = length. Null, the default, stays to the end.
    /// </summary>
    /// <remarks>
    /// A box that leaves later may not be anywhere above this one, or anywhere in its straight path to the door,
    /// although it may touch that space. PackLab lists later stops first in its plans, but the checker accepts other
    /// orders.
    /// </remarks>
    public int? Stop { get; init; }

    /// <summary>Higher for a box that stays longer.</summary>
    internal long Stay => Stop ?? long.MaxValue;
}

/// <summary>No box of a later <see cref="Box.Stop"/> is above a box, or between it and the door.</summary>
internal sealed record StopRule : PairRule, IBuiltInRule
{
    public override bool JudgesBlocks => true;

    public bool IsOn(Problem problem) => problem.Boxes.Any(box => box.Stop is not null);

    public override object? Key(Box box) => box.Stop;

    public void Validate(Problem problem) => Validation.WholeNumbers(problem.Boxes, "stop", box => box.Stop, least: 1);

    public override bool Forbids(PackedBox later, PackedBox earlier) =>
        later.Type.Stay > earlier.Type.Stay && later.Overlaps(earlier, Axis.Y) && Hides(later, earlier);

    private protected override bool Clashes(ReadOnlySpan<PackedBox> others, in PackedBox box)
    {
        long stay = box.Type.Stay;
        for (int at = others.Length - 1; at >= 0; at--)
        {
            ref readonly var other = ref others[at];
            if (!box.Overlaps(other, Axis.Y) || other.Type.Stay == stay) continue;
            if (other.Type.Stay < stay ? Hides(box, other) : Hides(other, box)) return true;
        }

        return false;
    }

    private protected override IEnumerable<Violation> Violations(LoadView load)
    {
        const double Far = double.PositiveInfinity;
        var tree = new BoxTree([.. load.Boxes.Select(box => box.Position)], [.. load.Boxes.Select(box => box.End)]);
        long last = load.Boxes.Select(box => box.Type.Stay).DefaultIfEmpty().Max();
        List<int> near = [];
        foreach (var earlier in load.Boxes.Where(box => box.Type.Stay < last))
        {
            near.Clear();
            tree.Collect(earlier.Position, earlier.End with { Z = Far }, highestTop: Far, near);
            tree.Collect(earlier.Position, earlier.End with { X = Far }, highestTop: Far, near);
            foreach (int at in near.Where(at => Forbids(load.Boxes[at], earlier)).Distinct().Order())
            {
                var later = load.Boxes[at];
                yield return load.Breaks(
                    $"{later}, {When(later)}, is {(later.IsAbove(earlier) ? "above" : "between the door and")} "
                    + $"{earlier}, {When(earlier)}",
                    1, earlier, later);
            }
        }

        static string When(PackedBox box) => box.Type.Stop is { } stop ? $"of stop {Text.Of(stop)}" : "without a stop";
    }

    /// <summary>Seen from the side, whether one box is above another or between it and the door.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Hides(in PackedBox box, in PackedBox other) => other.EndsBefore(box, Axis.Z)
        ? box.Overlaps(other, Axis.X)
        : other.EndsBefore(box, Axis.X) && !box.EndsBefore(other, Axis.Z);
}
