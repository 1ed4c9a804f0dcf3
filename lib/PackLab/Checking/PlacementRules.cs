using static PackLab.Precision;

namespace PackLab;

/// <summary>The rules on where a box is: turned as allowed, inside the walls, clear of the others.</summary>
internal static class PlacementRules
{
    private static readonly Axis[] Axes = Enum.GetValues<Axis>();

    public static IEnumerable<Violation> Check(InspectedLoad load) =>
        [.. Orientations(load), .. Inside(load), .. Cuts(load), .. Overlaps(load)];

    private static IEnumerable<Violation> Orientations(InspectedLoad load)
    {
        foreach (var (box, at) in load.Boxes.Index())
        {
            var allowed = load.Types[box].Orientations();
            double off = allowed.Min(size => Axes.Max(axis => Math.Abs(size[axis] - at.Size[axis])));
            if (off <= Slack) continue;
            yield return load.Breaks(
                Rule.Orientation, [box], off,
                $"{load.Name(box)} is placed as {at.Size}, and may only be {string.Join(" or ", allowed)}");
        }
    }

    private static IEnumerable<Violation> Inside(InspectedLoad load)
    {
        foreach (var (box, at) in load.Boxes.Index())
        {
            foreach (var axis in Axes)
            {
                double beyond = Math.Max(-at.Position[axis], at.End[axis] - load.Size[axis]);
                if (beyond <= Slack) continue;
                yield return load.Breaks(
                    Rule.Inside, [box], beyond,
                    $"{load.Name(box)} sticks out by {Text.Of(beyond)} along {Text.Of(axis)}");
            }
        }
    }

    private static IEnumerable<Violation> Cuts(InspectedLoad load)
    {
        foreach (var cut in load.Container.Cuts)
        {
            foreach (var (box, at) in load.Boxes.Index())
            {
                // The box's edge nearest to the cut one, measured from that edge.
                double x = cut.IsLeft ? at.Position.X : load.Size.Length - at.End.X;
                double z = cut.IsBottom ? at.Position.Z : load.Size.Height - at.End.Z;
                double depth = (cut.Length * cut.Height - x * cut.Height - z * cut.Length)
                    / double.Hypot(cut.Length, cut.Height);
                if (depth <= Slack) continue;
                yield return load.Breaks(
                    Rule.Cuts, [box], depth,
                    $"{load.Name(box)} reaches {Text.Of(depth)} into the {Text.Of(cut.Corner)} cut");
            }
        }
    }

    private static IEnumerable<Violation> Overlaps(InspectedLoad load) =>
        load.Contacts.Overlaps.Order().Select(overlap => load.Breaks(
            Rule.Overlap, [overlap.First, overlap.Second], overlap.Volume,
            $"{load.Name(overlap.First)} and {load.Name(overlap.Second)} share a volume of {Text.Of(overlap.Volume)}"));
}
