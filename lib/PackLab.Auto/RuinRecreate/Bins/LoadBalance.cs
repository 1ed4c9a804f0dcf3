using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>Draws open sides in, and measures a load by the rules on balance.</summary>
/// <remarks>
/// A load is shifted as a whole, and only as far as the obstacles and the asked rules allow.
/// </remarks>
internal static class LoadBalance
{
    // Of a moment ratio: the mean arm of an even load is a quarter of the side.
    private const double MeanArm = 0.25;

    /// <summary>
    /// Slid to where it balances best. Open sides are let out again, within the room, only where it cannot otherwise.
    /// </summary>
    public static Evaluation Slid(Cargo cargo, BinType type, ReadOnlySpan<Item> items, Size room)
    {
        var snug = Of(cargo, type, items, Vector256<double>.Zero);
        return snug.Excess > 0 && type.IsOpen ? Of(cargo, type, items, Region.Of(room).WithElement(2, 0)) : snug;
    }

    /// <summary>Where it is, in a container of this size or else of the least size that reaches around it.</summary>
    public static Evaluation InPlace(Cargo cargo, BinType type, ReadOnlySpan<Item> items, Size? size)
    {
        var (_, high, center, weight) = Measure(items);
        var room = size ?? Around(type.Container, high);
        return cargo.Balances && weight + type.ObstacleWeight > 0
            ? Balanced(cargo, type, items, room, (center, weight), default)
            : new(room, default, 0, 0);
    }

    /// <summary>Where along the floor the center of gravity is best, for boxes of up to some weight.</summary>
    public static Vector256<double> Target(BinType type, Size room, double weight)
    {
        var container = type.Container;
        var along = container.Window(Axis.X, Math.Min(weight, type.Payload) + type.ObstacleWeight, margin: 0);
        var across = container.CenterOfGravity?.Y;
        return Vector256.Create(Nearest(along, room.Length / 2), Nearest(across, room.Width / 2), 0, 0);

        static double Nearest(Interval? zone, double middle) => zone is var (low, high)
            ? middle >= low && middle <= high ? middle : (low + high) / 2
            : middle;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Evaluation Of(Cargo cargo, BinType type, ReadOnlySpan<Item> items, Vector256<double> widest)
    {
        var container = type.Container;
        if (items.IsEmpty || !(cargo.Balances || type.IsOpen)) return new(container.Size, default, 0, 0);

        var (low, high, center, weight) = Measure(items);
        var balanced = cargo.Rules.MaxImbalance is null ? default : 2 * Vector256.Max(center - low, high - center);
        if (type.IsOpen && weight > 0 && container.Window(Axis.X, weight, Region.Hair) is { } window)
        {
            // The axles want the center at some distance from the far end, and an imbalance as much again.
            double at = window.Nearest(center[0] - low[0]);
            double length = Math.Max(at + high[0] - center[0], cargo.Rules.MaxImbalance?.X is null ? 0 : 2 * at);
            balanced = balanced.WithElement(0, Math.Max(balanced[0], length));
        }

        var extent = Vector256.Max(Vector256.Min(widest, balanced), high - low.WithElement(2, 0));
        var size = type.IsOpen ? Around(container, extent) : container.Size;
        var (back, ahead) = (-low.WithElement(2, 0), Region.Of(size) - high);
        if (type.HasCuts) (back, ahead) = BetweenCuts(cargo, type, items, back, ahead);
        if (type.Obstacles is not []) (back, ahead) = BetweenObstacles(cargo, type, items, back, ahead);
        return cargo.Balances && weight + type.ObstacleWeight > 0
            ? Balanced(cargo, type, items, size, (center, weight), (back, ahead))
            : new(size, Vector256.Max(back, Vector256.Min(default, ahead)).WithElement(3, 0), 0, 0);
    }

    /// <summary>The corners of a load's outline, its center of gravity and its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<double>, Vector256<double>, Vector256<double>, double) Measure(ReadOnlySpan<Item> items)
    {
        var (low, high, moment, weight) = (items[0].Place.Low, items[0].Place.High, Vector256<double>.Zero, 0.0);
        foreach (ref readonly var item in items)
        {
            (low, high) = (Vector256.MinNative(low, item.Place.Low), Vector256.MaxNative(high, item.Place.High));
            moment += item.Piece.Weight / 2 * (item.Place.Low + item.Place.High);
            weight += item.Piece.Weight;
        }

        return (low, high, weight > 0 ? moment / weight : low, weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Evaluation Balanced(
        Cargo cargo, BinType type, ReadOnlySpan<Item> items, Size size, (Vector256<double> Center, double Weight) load,
        (Vector256<double> Back, Vector256<double> Ahead) play)
    {
        var (container, (back, ahead)) = (type.Container, play);
        var (shift, excess, deviation) = (Vector256<double>.Zero, 0.0, 0.0);

        // Obstacles stay where they are, so the center follows the boxes only by their share of the weight.
        double weight = load.Weight + type.ObstacleWeight;
        var center = type.ObstacleWeight > 0 ? (load.Center * load.Weight + type.ObstacleMoment) / weight : load.Center;
        double share = load.Weight / weight;
        for (int axis = 0; axis < 3; axis++)
        {
            double middle = axis == 2 ? 0 : size[(Axis)axis] / 2;
            var zone = container.Window((Axis)axis, weight, Region.Hair)
                ?? new(double.NegativeInfinity, double.PositiveInfinity);
            double wanted = share > 0 ? (zone.Nearest(middle) - center[axis]) / share : 0;
            double by = Math.Max(back[axis], Math.Min(wanted, ahead[axis]));
            if (axis == 2 && (cargo.MustStack || cargo.Rules.SingleLayer)) by = 0;

            double at = center[axis] + share * by, outside = Math.Max(zone.Low - at, at - zone.High);
            if (outside > Region.Hair) excess += outside / size[(Axis)axis];
            if (cargo.Rules.MaxImbalance?[(Axis)axis] is { } limit)
            {
                var (boxes, obstacles) = (Moments(items, axis, middle - by), Moments(type.Obstacles, axis, middle));
                double net = Math.Abs(boxes.Net + obstacles.Net), total = boxes.Total + obstacles.Total;
                if (net > limit * total + Region.Hair) excess += MeanArm * (net / total - limit);
            }

            (shift, deviation) = (shift.WithElement(axis, by), deviation + Math.Abs(at - middle));
        }

        return new(size, shift, excess, deviation);
    }

    private static Size Around(Container container, Vector256<double> extent)
    {
        var size = Infeasibility.LeastAround(container, Region.SizeOf(extent)) ?? container.Size;
        return new(Region.Clean(size.Length), Region.Clean(size.Width), Region.Clean(size.Height));
    }

    private static (Vector256<double>, Vector256<double>) BetweenCuts(
        Cargo cargo, BinType type, ReadOnlySpan<Item> items, Vector256<double> back, Vector256<double> ahead)
    {
        double left = back[0], right = ahead[0], rise = ahead[2];
        foreach (ref readonly var item in items)
        {
            var (from, to, bottom, top) = (item.Place.Low[0], item.Place.High[0], item.Place.Bottom, item.Place.Top);
            left = Math.Max(left, type.Left(bottom, top) - from);
            right = Math.Min(right, type.Right(bottom, top) - to);
            if (cargo.Leans(type, item.Place)) (left, right) = (0, 0);
            rise = Math.Min(rise, type.Eaves - top);
        }

        return (back.WithElement(0, Math.Min(0, left)),
            ahead.WithElement(0, Math.Max(0, right)).WithElement(2, Math.Max(0, rise)));
    }

    /// <summary>A box stays beside an obstacle if it is, and else before it, behind it or on top.</summary>
    private static (Vector256<double>, Vector256<double>) BetweenObstacles(
        Cargo cargo, BinType type, ReadOnlySpan<Item> items, Vector256<double> back, Vector256<double> ahead)
    {
        foreach (ref readonly var item in items)
        {
            foreach (ref readonly var obstacle in type.Obstacles.AsSpan())
            {
                if (!cargo.IsInTheWay(obstacle.Place, item.Place)) continue;
                var shared = obstacle.Place.Shared(item.Place);
                bool isBeside = shared[1] <= Region.Hair, isOnTop = !isBeside && shared[0] > Region.Hair;
                for (int axis = isBeside ? 1 : 0; axis <= (isBeside || isOnTop ? 1 : 0); axis++)
                {
                    var (low, high) = ObstaclePlay.Of(obstacle.Place.Along(axis), item.Place.Along(axis), Region.Hair);
                    back = back.WithElement(axis, Math.Max(back[axis], low));
                    ahead = ahead.WithElement(axis, Math.Min(ahead[axis], high));
                }
            }
        }

        return (back, ahead.WithElement(2, 0));
    }

    private static (double Net, double Total) Moments(ReadOnlySpan<Item> items, int axis, double middle)
    {
        double net = 0, total = 0;
        foreach (ref readonly var item in items)
        {
            double moment = item.Piece.Weight * ((item.Place.Low[axis] + item.Place.High[axis]) / 2 - middle);
            (net, total) = (net + moment, total + Math.Abs(moment));
        }

        return (net, total);
    }
}
