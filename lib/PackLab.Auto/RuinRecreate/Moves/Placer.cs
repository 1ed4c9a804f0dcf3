using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>The best place so far for some piece.</summary>
internal struct BestPlacement()
{
    public Item Item;
    public double Score = double.NegativeInfinity;

    /// <summary>The most that the advisor has added to a score so far; null until it has been asked.</summary>
    public double? MostGain;

    public readonly bool IsFound => Score > double.NegativeInfinity;
}

/// <summary>Looks for places in a space that keep the rules on each box, and scores them. One thread's own.</summary>
internal sealed class Placer(Cargo cargo, PlacementWeights weights, Rng rng)
{
    private const int MostAnchors = 5;

    // Of the score for level tops, the share that is lost where they are a whole gap apart.
    private const double StepLoss = 0.3;

    private const double Curiosity = 0.1, ToBalance = 0.5;

    private readonly Region[] anchors = new Region[MostAnchors];
    private readonly (double X, double Y)[] tried = new (double, double)[7 * MostAnchors];
    private readonly double reach = weights.Reach * Math.Cbrt(cargo.Pieces.Average(piece => piece.Volume));

    // A height is chosen more by what is there to stand on.
    private readonly Vector256<double> axisWeights = cargo.LeaningAxes * Vector256.Create(1, 1, 0.3, 0);
    private Bin bin = null!;
    private Region room;
    private Vector256<double> limit, walls, target;
    private int anchorCount;

    public SupportTest Support { get; } = new(cargo);

    public Advisor Advisor { get; } = new(cargo);

    /// <summary>The most that chance adds to a score.</summary>
    public double Noise { get; set; }

    /// <summary>How strongly weight is drawn to the middle of the floor.</summary>
    public double Pull { get; set; }

    /// <summary>How strongly a piece is drawn to where the rules lean it.</summary>
    public double Heed { get; set; }

    /// <summary>The moment of the bin about its target, with its obstacles.</summary>
    private Vector256<double> Lopsided =>
        bin.Moment + bin.Type.ObstacleMoment - (bin.Weight + bin.Type.ObstacleWeight) * target;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(Piece piece, Vector256<double> limit)
    {
        if (!Vector256.LessThanOrEqualAll(piece.Least, limit)) return false;
        foreach (var size in piece.Sizes)
        {
            if (Vector256.LessThanOrEqualAll(size, limit)) return true;
        }

        return false;
    }

    /// <summary>Turns to a space. A box goes into a corner of it, or of what it would stand on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Enter(Bin next, ref Space space)
    {
        (bin, room, walls) = (next, space.Room, Region.Of(next.Room));
        if (cargo.Balances) target = LoadBalance.Target(bin.Type, bin.Room, cargo.Weight);
        Support.Survey(bin, room, reach);
        (anchors[0], anchorCount) = (room, 1);
        if (cargo.MustStack && room.Bottom > Region.Hair)
        {
            anchors[anchorCount++] = Support.Ground(bin.Type, room, ref space.Limit);
            var below = Support.Below;
            int first = below.Length > MostAnchors - 2 ? rng.Below(below.Length) : 0;
            for (int at = 0; below.Length > 1 && at < below.Length && anchorCount < MostAnchors; at++)
            {
                anchors[anchorCount++] = below[(first + at) % below.Length].Place;
            }
        }

        limit = space.Limit;
    }

    /// <summary>Tries a piece in the space, each score raised by a bias. True if it beats the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(Piece piece, double bias, ref BestPlacement best)
    {
        var (extent, before, type) = (room.Extent, best.Score, bin.Type);
        bias += weights.Snug * piece.Volume / (extent[0] * extent[1] * extent[2])
            - weights.Low * room.Bottom / walls[2];
        foreach (var size in piece.Sizes)
        {
            if (!Vector256.LessThanOrEqualAll(size, limit)) continue;

            var (left, right, z) = (room.Low[0], room.High[0], room.Bottom);
            if (type.HasCuts)
            {
                if (z < type.WallTop && !cargo.Rules.SingleLayer) z = Math.Max(z, type.LowestFor(size[0], left, right));
                left = Math.Max(left, type.Left(z, z + size[2]));
                right = Math.Min(right, type.Right(z, z + size[2]));
                if (right - left < size[0] - Region.Hair || z + size[2] > room.Top + Region.Hair) continue;
            }

            // What is left of the space beside and above it is lost where no box is that thin.
            var rest = extent - size;
            var lost = Vector256.LessThan(rest, cargo.Least - Region.Hairs) & rest / extent;
            double score = bias - weights.Waste * (lost[0] + lost[1] + lost[2]) + Noise * rng.Unit()
                + weights.Flat * (1 - size[2] / piece.Sizes[^1][2]);

            // Advice is slow, so a place that would need more of it than any before gets only a chance.
            double hope = !Advisor.Steers ? 0 : rng.Chance(Curiosity) ? Advisor.MostGain : best.MostGain ?? 0;
            if (score + 1 + weights.Level + weights.Firm + Pull + hope <= best.Score) continue;
            TryCorners(piece, size, (left, double.MaxNative(left, right - size[0]), z), score, hope, ref best);
        }

        return best.Score > before;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryCorners(
        Piece piece, Vector256<double> size, (double Left, double Right, double Z) range, double bias, double hope,
        ref BestPlacement best)
    {
        double front = room.Low[1], back = double.MaxNative(front, room.High[1] - size[1]);

        // A rule may forbid every corner, so the middle is tried too, and at times a place by chance.
        int count = 0, places = cargo.AskedRules is [] ? 4 : best.IsFound || rng.Chance(0.75) ? 5 : 6;

        // Obstacles hinder a load from sliding, so among them a box at times tries the place that would balance it.
        int first = bin.Type.Obstacles is not [] && Pull > 0 && piece.Weight > 0 && rng.Chance(ToBalance) ? -1 : 0;
        foreach (ref readonly var anchor in anchors.AsSpan(0, anchorCount))
        {
            var far = anchor.High - size;
            for (int corner = first; corner < places; corner++)
            {
                double x = corner % 2 == 0 ? anchor.Low[0] : far[0], y = corner < 2 ? anchor.Low[1] : far[1];
                if (corner < 0) (x, y) = Balancing(piece, size, anchor);
                if (corner == 4) (x, y) = ((anchor.Low[0] + far[0]) / 2, (anchor.Low[1] + far[1]) / 2);
                if (corner == 5) (x, y) = (Anywhere(anchor.Low[0], far[0]), Anywhere(anchor.Low[1], far[1]));
                (x, y) = (double.ClampNative(x, range.Left, range.Right), double.ClampNative(y, front, back));
                if (WasTried(count, x, y)) continue;
                tried[count++] = (x, y);

                var box = Region.At(x, y, range.Z, size);
                if (!Support.Holds(bin.Type, box, out double resting)) continue;
                double score = bias + weights.Firm * resting + Contact(box, size, resting) + Noise / 8 * rng.Unit();
                if (Pull > 0) score += Pull * Centering(piece, box);
                if (Heed > 0) score -= Heed * Astray(piece, box);
                if (score + hope <= best.Score) continue;

                var item = new Item(piece, box);
                if (cargo.MustStack && !Support.IsSafe(bin, item)) continue;
                if (cargo.Asks) Advise(item, score, ref best);
                else (best.Item, best.Score) = (item, score);
            }
        }
    }

    /// <summary>The corner within an anchor that brings the center of gravity nearest to its target.</summary>
    private (double X, double Y) Balancing(Piece piece, Vector256<double> size, in Region anchor)
    {
        var wanted = target - Lopsided / piece.Weight - size / 2;
        var corner = Vector256.MaxNative(anchor.Low, Vector256.MinNative(wanted, anchor.High - size));
        return (corner[0], corner[1]);
    }

    /// <summary>A round number in a range, or one of its ends.</summary>
    private double Anywhere(double low, double high)
    {
        if (high - low <= Region.Hair || rng.Chance(0.3)) return rng.Chance(0.5) ? low : high;
        double step = Math.Pow(10, Math.Floor(Math.Log10((high - low) / (rng.Chance(0.5) ? 4 : 40))));
        return Math.Round(step * Math.Round(rng.Between(low, high) / step), 9);
    }

    /// <summary>Rules and objectives are asked about a box where it will be in the end.</summary>
    private void Advise(Item item, double score, ref BestPlacement best)
    {
        if (!cargo.MustStack) item = bin.Dropped(item);
        if (Advisor.Gain(bin, item) is not { } gain) return;
        best.MostGain = Math.Max(gain, best.MostGain ?? gain);
        if (score + gain > best.Score) (best.Item, best.Score) = (item, score + gain);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WasTried(int count, double x, double y)
    {
        foreach (var other in tried.AsSpan(0, count))
        {
            if (other.X == x && other.Y == y) return true;
        }

        return false;
    }

    /// <summary>The share of its surface that touches, or nearly; and more for a top level with others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Contact(in Region box, Vector256<double> size, double resting)
    {
        double perReach = 1 / reach, level = 0;
        var one = Vector256<double>.One;
        var faces = Vector256.Create(size[1] * size[2], size[0] * size[2], size[3], 0);
        var nearWalls = Vector256.MaxNative(default, one - box.Low * perReach).WithElement(2, resting)
            + Vector256.MaxNative(default, one - (walls - box.High) * perReach).WithElement(3, 0);
        double touching = Vector256.Dot(faces, nearWalls);
        foreach (ref readonly var other in Support.Around)
        {
            var shared = other.Shared(box);
            double x = shared[0], y = shared[1], z = shared[2];
            double apart = double.MinNative(x, y), along = double.MaxNative(x, y);
            if (along <= 0 || apart < -reach) continue;
            if (z <= Region.Hair)
            {
                if (apart > 0 && z > -reach) touching += x * y * (1 + z * perReach);
                continue;
            }

            touching += along * z * (1 + apart * perReach);
            double step = Math.Abs(other.Top - box.Top);
            if (step <= cargo.Gap + Region.Hair) level += along * (1 - StepLoss * step / (cargo.Gap + Region.Hair));
        }

        return touching / (2 * Vector256.Sum(faces)) + weights.Level * Math.Min(1, level / (size[0] + size[1]));
    }

    /// <summary>How far a box is from where it leans, as a share of the room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Astray(Piece piece, in Region box)
    {
        var off = (box.Low + box.High) / walls - Vector256<double>.One - cargo.Leanings![piece.Index];
        return Vector256.Dot(Vector256.Abs(off), axisWeights) / 2;
    }

    /// <summary>How much nearer the load's moment gets to the middle of the floor: at most 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Centering(Piece piece, in Region box)
    {
        var before = Lopsided;
        var gain = (Vector256.Abs(before) - Vector256.Abs(before + piece.Weight * ((box.Low + box.High) / 2 - target)))
            / walls;
        return piece.Weight > 0 ? (gain[0] + gain[1] + gain[2]) / (bin.Weight + piece.Weight) : 0;
    }
}
