using System.Runtime.CompilerServices;
using PackLab.Geometry;

namespace PackLab.Search.Overlap;

/// <summary>
/// Gets a few boxes into one container by guided local search (Faroe, Pisinger and Zachariasen, 2003). All are inside
/// from the start. Each in turn moves to where its overlaps and its lack of support cost least, and a fault costs more
/// for as long as it lasts. So it finds tight fits that no order of greedy placements leads to.
/// </summary>
internal sealed class OverlapSearch
{
    /// <summary>The boxes are bits of one word, and a float counts cells exactly.</summary>
    public const int MostBoxes = 64, LongestSide = 1 << 23;

    // How far down or up the list a box looks for one to trade places with.
    private const int Neighbours = 8;
    private const int MovesOfRun = 10_000;

    // The chances that a box at fault looks far away, and that one without fault makes room.
    private const double Leap = 0.25, Drift = 0.7;

    private readonly Arrangement arrangement;
    private readonly Relocation relocation;
    private readonly Member[] members;
    private readonly Rng rng;
    private readonly int[] order;
    private long runEnds;

    /// <param name="members">The boxes, the bulkiest first, and then any obstacles.</param>
    /// <param name="room">The container.</param>
    /// <param name="share">Of each base, what must rest on others.</param>
    /// <param name="rng">Its own.</param>
    public OverlapSearch(Member[] members, Cells room, double share, Rng rng)
    {
        // The checker's slack covers the rounding of floats.
        arrangement = new Arrangement(members, (float)Math.Max(0, share - Precision.Slack / 2));
        relocation = new Relocation(arrangement, members, Spot.Of(room), rng);
        (this.members, this.rng) = (members, rng);
        order = [.. Enumerable.Range(0, members.Count(member => member.Fixed is null))];
    }

    public long Moves { get; private set; }

    /// <summary>Goes on for about so many moves. Gives each box's corner and size once there is no fault.</summary>
    public (Cells At, Cells Size)[]? Run(long moves, Func<bool> shouldStop)
    {
        for (long end = Moves + moves, pass = 1; Moves < end && (pass % 16 != 0 || !shouldStop()); pass++)
        {
            if (Moves >= runEnds) Restart();
            if (Pass()) return [.. order.Order().Select(box => arrangement[box].InCells)];
        }

        return null;
    }

    private void Restart()
    {
        runEnds = Moves + MovesOfRun;
        arrangement.Reset();
        foreach (var (at, member) in members.Index())
        {
            if (member.Fixed is not { } corner) continue;
            arrangement.Fix(at, new Spot { At = Spot.Of(corner), Size = Spot.Of(member.Ways[0]) });
        }

        foreach (int box in order.OrderBy(box => box + order.Length * rng.Unit() / 2))
        {
            arrangement.Put(box, relocation.Near(box, relocation.Anywhere(box)).Spot);
        }
    }

    /// <summary>Gives each box a move. True if no fault is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Pass()
    {
        rng.Shuffle<int>(order);
        foreach (int box in order)
        {
            bool isAtFault = arrangement.IsAtFault(box);
            if (!isAtFault && !rng.Chance(Drift)) continue;

            var was = arrangement[box];
            arrangement.Lift(box);
            if (isAtFault) Move(box, was);
            else arrangement.Put(box, relocation.Drifted(box, was));
        }

        return !arrangement.Reweigh();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int box, in Spot was)
    {
        Moves++;
        var best = relocation.Near(box, was);
        if (rng.Chance(Leap) && relocation.Near(box, relocation.Anywhere(box)) is var far && far.Cost < best.Cost)
        {
            best = far;
        }

        int other = box + (1 + rng.Below(Neighbours)) * (rng.Chance(0.5) ? 1 : -1);
        if (other < 0 || other >= order.Length || !Trades(box, best, other)) arrangement.Put(box, best.Spot);
    }

    /// <summary>Lets a lifted box and another take each other's places, if that costs less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Trades(int box, in Offer own, int other)
    {
        var theirs = arrangement[other];
        arrangement.Lift(other);
        float before = own.Cost + relocation.CostAt(other, theirs);
        var first = relocation.Near(box, relocation.InPlaceOf(box, theirs));
        if (first.Cost < before)
        {
            arrangement.Put(box, first.Spot);
            var second = relocation.Near(other, relocation.InPlaceOf(other, own.Spot));
            if (first.Cost + second.Cost < before)
            {
                arrangement.Put(other, second.Spot);
                return true;
            }

            arrangement.Lift(box);
        }

        arrangement.Put(other, theirs);
        return false;
    }
}
