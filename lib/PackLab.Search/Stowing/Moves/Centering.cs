using System.Runtime.Intrinsics;
using static PackLab.Precision;

namespace PackLab.Search.Stowing;

/// <summary>
/// The last step: slides stacks within their gaps, to bring the center of gravity nearer the middle. No stack meets
/// another's top or base on the way, so what rests on what does not change.
/// </summary>
internal sealed class Centering
{
    private const int Passes = 3, MostItems = 2000;

    private readonly Cargo cargo;
    private readonly Stowed bin;
    private readonly Item[] items;
    private readonly int[] stackOf;
    private readonly double closeness;

    private Centering(Cargo cargo, Stowed bin)
    {
        (this.cargo, this.bin, items) = (cargo, bin, bin.Shifted());
        closeness = cargo.Stacks ? -cargo.Gap - 2 * Slack : Region.Hair;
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

    public static Stowed Of(Cargo cargo, Stowed bin)
    {
        if (!cargo.Balances || bin.Weight == 0 || bin.Items.Length > MostItems) return bin;
        var centering = new Centering(cargo, bin);
        for (int pass = 0; pass < 2 * Passes; pass++) centering.Slide(axis: pass % 2);
        var poise = Poise.Of(cargo, bin.Kind, centering.items, bin.Poise.Size);
        bool isBetter = poise.Excess == 0 && (bin.Poise.Excess > 0 || poise.Deviation < bin.Poise.Deviation);
        return isBetter ? new Stowed(bin.Kind, centering.items, poise) : bin;
    }

    private void Slide(int axis)
    {
        double target = Poise.Target(bin.Kind, bin.Poise.Size)[axis];
        double lack = items.Sum(item => item.Piece.Weight * (target - (item.Place.Low + item.Place.High)[axis] / 2));
        int sign = Math.Sign(lack);
        var foremostFirst = Enumerable.Range(0, items.Length).OrderBy(at => -sign * items[at].Place.Low[axis]);
        foreach (var stack in foremostFirst.ToLookup(at => stackOf[at]))
        {
            if (sign * lack <= 0) return;
            double weight = stack.Sum(at => items[at].Piece.Weight);
            double by = sign * Math.Min(stack.Min(at => Leeway(at, axis, sign)), sign * lack / weight);
            var move = Vector256<double>.Zero.WithElement(axis, by);
            foreach (int at in stack) items[at] = new Item(items[at].Piece, items[at].Place.Moved(move));
            lack -= by * weight;
        }
    }

    private double Leeway(int at, int axis, int sign)
    {
        var (box, kind) = (items[at].Place, bin.Kind);
        if (axis == 0 && cargo.Leans(kind, box)) return 0;

        var (from, to) = axis == 0 && kind.HasCuts
            ? (kind.Left(box.Bottom, box.Top), kind.Right(box.Bottom, box.Top))
            : (0, bin.Poise.Size[(Axis)axis]);
        double free = sign < 0 ? box.Low[axis] - from : to - box.High[axis];
        for (int other = 0; other < items.Length; other++)
        {
            var (place, shared) = (items[other].Place, items[other].Place.Shared(box));
            if (stackOf[other] == stackOf[at] || shared[1 - axis] <= Region.Hair || shared[2] <= closeness) continue;
            if (sign * (place.Low[axis] - box.Low[axis]) > 0) free = Math.Min(free, -shared[axis]);
        }

        return Math.Max(0, free);
    }
}
