using Turn = (long Stay, bool IsUnder, bool IsBehind, double Depth, double Drop, int Index);

namespace PackLab.IO;

/// <summary>An order in which a load's boxes can leave through the door, whatever order its plan lists.</summary>
internal static class Unloading
{
    private const double Far = double.PositiveInfinity;

    public static bool HasStops(this Problem problem) => problem.Boxes.Any(box => box.Stop is not null);

    /// <summary>
    /// The boxes that have a stop, stop by stop. Each comes when nothing is above it or between it and the door, and of
    /// several such the one nearest the door is first. A box is blocked if it has to leave with another in its way:
    /// one of a later stop, or one of its own stop where they interlock in a ring.
    /// </summary>
    public static IEnumerable<(int Box, bool IsBlocked)> Order(LoadView load)
    {
        var boxes = load.Boxes;
        if (boxes.All(box => box.Type.Stop is null)) yield break;
        var tree = new BoxTree([.. boxes.Select(box => box.Position)], [.. boxes.Select(box => box.End)]);

        // The pairs are found twice and not kept, since a long row of boxes has very many.
        int[] above = new int[boxes.Count], ahead = new int[boxes.Count];
        bool[] behindLater = new bool[boxes.Count];
        foreach (var box in boxes)
        {
            foreach (var (other, isBelow) in Hindered(box))
            {
                if (other.Type.Stay < box.Type.Stay) behindLater[other.Index] = true;
                else if (other.Type.Stay == box.Type.Stay) (isBelow ? above : ahead)[other.Index]++;
            }
        }

        // Some box always has nothing of its stop above it, so even a ring is opened without pulling from under a box.
        var waiting = new SortedSet<Turn>(boxes.Where(box => box.Type.Stop is not null).Select(TurnOf));
        while (waiting.Count > 0)
        {
            var next = boxes[waiting.Min.Index];
            waiting.Remove(waiting.Min);
            yield return (next.Index, behindLater[next.Index] || ahead[next.Index] > 0);
            foreach (var (other, isBelow) in Hindered(next).Where(one => one.Box.Type.Stay == next.Type.Stay))
            {
                var before = TurnOf(other);
                if (--(isBelow ? above : ahead)[other.Index] == 0 && waiting.Remove(before)) waiting.Add(TurnOf(other));
            }
        }

        Turn TurnOf(PackedBox box) =>
            (box.Type.Stay, above[box.Index] > 0, ahead[box.Index] > 0, -box.End.X, -box.Position.Z, box.Index);

        IEnumerable<(PackedBox Box, bool IsBelow)> Hindered(PackedBox box)
        {
            List<int> under = [], behind = [];
            tree.Collect(box.Position with { Z = -Far }, box.End, highestTop: Far, under);
            tree.Collect(box.Position with { X = -Far }, box.End, highestTop: Far, behind);
            return under.Where(at => box.IsAbove(boxes[at])).Select(at => (boxes[at], true))
                .Concat(behind.Where(at => IsAhead(box, boxes[at])).Select(at => (boxes[at], false)));
        }
    }

    private static bool IsAhead(PackedBox box, PackedBox other) =>
        other.EndsBefore(box, Axis.X) && box.Overlaps(other, Axis.Y) && box.Overlaps(other, Axis.Z);
}
