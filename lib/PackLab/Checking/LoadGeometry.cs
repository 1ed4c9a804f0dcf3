using static PackLab.Precision;

namespace PackLab;

/// <summary>What every load must keep, whatever its problem's rules.</summary>
internal static class LoadGeometry
{
    private static readonly Axis[] Axes = Enum.GetValues<Axis>();

    public static IEnumerable<Violation> Check(LoadView load, bool forbidsFloating) =>
    [
        .. Under(Rule.ContainerSize, StatedSize(load)),
        .. Under(Rule.Orientation, Orientations(load)),
        .. Under(Rule.Inside, Inside(load)),
        .. Under(Rule.Overlap, Overlaps(load)),
        .. Under(Rule.Resting, forbidsFloating ? Floating(load) : []),
        .. Under(Rule.LoadingOrder, Order(load)),
    ];

    private static IEnumerable<Violation> Under(Rule rule, IEnumerable<Violation> violations) =>
        violations.Select(violation => violation with { Rule = rule });

    private static IEnumerable<Violation> StatedSize(LoadView load)
    {
        var stated = load.Container.Size;
        double off = Axes.Max(axis => load.Container.IsOpen(axis)
            ? Math.Max(load.Size[axis] - stated[axis], -load.Size[axis])
            : Math.Abs(load.Size[axis] - stated[axis]));
        if (off <= Slack) yield break;
        yield return load.Breaks($"the size {load.Size} is off the stated {stated} by {Text.Of(off)}", off);
    }

    private static IEnumerable<Violation> Orientations(LoadView load)
    {
        foreach (var box in load.Boxes)
        {
            var allowed = box.Type.Orientations();
            if (allowed.Contains(box.Size)) continue;
            double off = allowed.Min(size => Axes.Max(axis => Math.Abs(size[axis] - box.Size[axis])));
            if (off <= Slack) continue;
            yield return load.Breaks(
                $"{box} is placed as {box.Size}, and may only be {string.Join(" or ", allowed)}", off, box);
        }
    }

    private static IEnumerable<Violation> Inside(LoadView load)
    {
        foreach (var box in load.Boxes)
        {
            foreach (var axis in Axes)
            {
                double beyond = Math.Max(-box.Position[axis], box.End[axis] - load.Size[axis]);
                if (beyond <= Slack) continue;
                yield return load.Breaks($"{box} sticks out by {Text.Of(beyond)} along {Text.Of(axis)}", beyond, box);
            }
        }
    }

    private static IEnumerable<Violation> Overlaps(LoadView load)
    {
        foreach (var (first, second, volume) in load.Contacts.Overlaps.Order())
        {
            if (second >= load.Boxes.Count) continue;
            var (a, b) = (load.Boxes[first], load.Boxes[second]);
            yield return load.Breaks($"{a} and {b} share a volume of {Text.Of(volume)}", volume, a, b);
        }
    }

    private static IEnumerable<Violation> Floating(LoadView load) =>
        from box in load.Boxes
        where !load.Footings[box.Index].Rests
        select load.Breaks($"{box} rests on nothing, {Text.Of(box.Position.Z)} above the floor", box.Position.Z, box);

    private static IEnumerable<Violation> Order(LoadView load)
    {
        foreach (var box in load.Boxes)
        {
            var last = load.Boxes[load.Contacts.Below(box.Index).Select(contact => contact.Box).DefaultIfEmpty().Max()];
            if (last.Index <= box.Index) continue;
            yield return load.Breaks(
                $"{box} is listed before {last}, on which it rests", last.Index - box.Index, box, last);
        }
    }
}
