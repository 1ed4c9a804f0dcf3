using System.Runtime.Intrinsics;
using static PackLab.Precision;

namespace PackLab.Search.RuinRecreate;

/// <summary>
/// Slides stacks within their gaps. No stack meets another's top or base on the way, so what rests on what does not
/// change.
/// </summary>
internal sealed class Sliding
{
    private const int Passes = 3, MostItems = 2000;

    private readonly Cargo cargo;
    private readonly PackedBin bin;
    private readonly Item[] items;
    private readonly int[] stackOf;
    private readonly double closeness;

    private Sliding(Cargo cargo, PackedBin bin)
    {
        (this.cargo, this.bin, items) = (cargo, bin, bin.Shifted());
        closeness = cargo.MustStack || cargo.Asks ? -cargo.Gap - 2 * Slack : Region.Hair;
        stackOf = [.. Enumerable.Range(0, items.Length)];
        for (int upper = 0; upper < items.Length; upper++)
        {
            for (int lower = 0; lower < upper; lower++)
            {
                var shared = items[upper].Place.Shared(items[lower].Place);
                if (shared[0] <= Region.Hair || shared[1] <= Region.Hair || shared[2] <= closeness) continue;
                stackOf.AsSpan(0, upper + 1).Replace(stackOf[upper], stackOf[lower]);
            }
        }
    }

    /// <summary>With the center of gravity nearer the middle.</summary>
    public static PackedBin Centered(Cargo cargo, PackedBin bin)
    {
        if (!cargo.Balances || bin.Weight == 0 || bin.Items.Length > MostItems) return bin;
        var sliding = new Sliding(cargo, bin);
        for (int pass = 0; pass < 2 * Passes; pass++) sliding.Center(axis: pass % 2);
        var slid = new PackedBin(cargo, bin.Type, sliding.items, bin.Evaluation.Size);
        return slid.IsValid && (!bin.IsValid || slid.Evaluation.Deviation < bin.Evaluation.Deviation) ? slid : bin;
    }

    /// <summary>Pushed towards the origin along the open sides of the floor, so that those end at the load.</summary>
    public static PackedBin Compacted(Cargo cargo, PackedBin bin)
    {
        var container = bin.Type.Container;
        if (!(container.IsOpen(Axis.X) || container.IsOpen(Axis.Y)) || bin.Items.Length > MostItems) return bin;
        var sliding = new Sliding(cargo, bin);
        for (int pass = 0; pass < 2 * Passes; pass++)
        {
            if (container.IsOpen((Axis)(pass % 2))) sliding.Push(axis: pass % 2);
        }

        var slid = new PackedBin(cargo, bin.Type, sliding.items, bin.Evaluation.Size);
        return slid.IsValid && slid.Evaluation.Size.Area < bin.Evaluation.Size.Area ? slid : bin;
    }

    private void Push(int axis)
    {
        foreach (var stack in ForemostFirst(axis, sign: -1)) Move(stack, axis, -stack.Min(at => Leeway(at, axis, -1)));
    }

    private void Center(int axis)
    {
        double target = LoadBalance.Target(bin.Type, bin.Evaluation.Size, bin.Weight)[axis];
        double lack = items.Concat(bin.Type.Obstacles)
            .Sum(item => item.Piece.Weight * (target - (item.Place.Low + item.Place.High)[axis] / 2));
        int sign = Math.Sign(lack);
        foreach (var stack in ForemostFirst(axis, sign))
        {
            if (sign * lack <= 0) return;
            double weight = stack.Sum(at => items[at].Piece.Weight);
            double by = sign * Math.Min(stack.Min(at => Leeway(at, axis, sign)), sign * lack / weight);
            Move(stack, axis, by);
            lack -= by * weight;
        }
    }

    private ILookup<int, int> ForemostFirst(int axis, int sign) =>
        Enumerable.Range(0, items.Length).OrderBy(at => -sign * items[at].Place.Low[axis]).ToLookup(at => stackOf[at]);

    private void Move(IEnumerable<int> stack, int axis, double by)
    {
        foreach (int at in stack) items[at] = items[at].Moved(Vector256<double>.Zero.WithElement(axis, by));
    }

    private double Leeway(int at, int axis, int sign)
    {
        var (box, type) = (items[at].Place, bin.Type);
        if (axis == 0 && cargo.Leans(type, box)) return 0;

        var (from, to) = axis == 0 && type.HasCuts
            ? (type.Left(box.Bottom, box.Top), type.Right(box.Bottom, box.Top))
            : (0, bin.Evaluation.Size[(Axis)axis]);
        double free = sign < 0 ? box.Low[axis] - from : to - box.High[axis];
        for (int other = 0; other < items.Length; other++)
        {
            var (place, shared) = (items[other].Place, items[other].Place.Shared(box));
            if (stackOf[other] == stackOf[at] || shared[1 - axis] <= Region.Hair || shared[2] <= closeness) continue;
            if (sign * (place.Low[axis] - box.Low[axis]) > 0) free = Math.Min(free, -shared[axis]);
        }

        foreach (var obstacle in type.Obstacles)
        {
            if (!cargo.IsInTheWay(obstacle.Place, box) || obstacle.Place.Shared(box)[1 - axis] <= Region.Hair) continue;
            var play = ObstaclePlay.Of(obstacle.Place.Along(axis), box.Along(axis), Region.Hair);
            free = Math.Min(free, sign < 0 ? -play.Low : play.High);
        }

        return Math.Max(0, free);
    }
}
