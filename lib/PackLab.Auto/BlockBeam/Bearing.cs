using System.Runtime.CompilerServices;
using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// What the boxes of a packing may still carry, pile by pile. A pile is the equal boxes above one another in a grid,
/// and its lowest box carries the most. Weight flows down by the area of each contact, as the checker has it.
/// </summary>
internal sealed class Bearing(BlockProblem problem)
{
    [ThreadStatic]
    private static double[]? scratch;

    private readonly int gap = problem.GapCells;
    private readonly double cellArea = problem.Grid.Unit * problem.Grid.Unit;
    private Pile[] piles = new Pile[32];
    private Contact[] contacts = new Contact[32];
    private int pileCount, contactCount;

    public void Clear() => (pileCount, contactCount) = (0, 0);

    public void Add(FixedSolid obstacle) =>
        Append(new(obstacle.Footprint, obstacle.Top, Weight: 0, double.PositiveInfinity, double.PositiveInfinity));

    public void CopyFrom(Bearing other)
    {
        (pileCount, contactCount) = (other.pileCount, other.contactCount);
        if (piles.Length < pileCount) piles = new Pile[other.piles.Length];
        if (contacts.Length < contactCount) contacts = new Contact[other.contacts.Length];
        other.piles.AsSpan(0, pileCount).CopyTo(piles);
        other.contacts.AsSpan(0, contactCount).CopyTo(contacts);
    }

    /// <summary>
    /// Whether no box would carry too much with one more block, none of whose boxes goes beneath another.
    /// </summary>
    public bool CanBear(Block block, Seat seat)
    {
        var before = (pileCount, contactCount);
        var added = Spread(block, seat);
        bool bears = true;
        for (int pile = 0; pile < pileCount; pile++) bears &= added[pile] <= piles[pile].Spare;
        (pileCount, contactCount) = before;
        return bears;
    }

    public void Add(Block block, Seat seat)
    {
        var added = Spread(block, seat);
        for (int pile = 0; pile < pileCount; pile++) piles[pile].Spare -= added[pile];
    }

    /// <summary>
    /// Notes a block's piles and contacts, and gives the weight that it adds to the top of each pile.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<double> Spread(Block block, Seat seat)
    {
        int old = pileCount;
        foreach (ref readonly var grid in block.Grids.AsSpan()) AddPiles(grid, seat);
        if (scratch is null || scratch.Length < pileCount) scratch = new double[2 * pileCount];
        var added = scratch.AsSpan(0, pileCount);
        added.Clear();
        for (int at = contactCount - 1; at >= 0; at--)
        {
            var (upper, lower, share) = contacts[at];
            added[lower] += share * (added[upper] + (upper >= old ? piles[upper].Weight : 0));
        }

        return added;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPiles(in BoxGrid grid, Seat seat)
    {
        var (area, step, box) = (grid.Footprint.In(seat.Space, seat.Anchor), grid.Way.Step, grid.Way.Box);
        int level = seat.Space.Start(Z) + grid.At.Z, belowCount = 0;
        var below = pileCount <= 256 ? stackalloc int[256] : new int[pileCount];
        for (int pile = 0; level > 0 && pile < pileCount; pile++)
        {
            if ((uint)(level - piles[pile].Top) <= (uint)gap && piles[pile].Base.Shared(area) > 0)
            {
                below[belowCount++] = pile;
            }
        }

        double weight = grid.Count.Z * box.Weight;
        double spare = grid.Count.Z == 1 ? grid.Way.MaxLoad : grid.Way.MostOnEqual - (grid.Count.Z - 1) * box.Weight;
        for (int x = area.X0; x < area.X1; x += step.X)
        {
            for (int y = area.Y0; y < area.Y1; y += step.Y)
            {
                var (own, resting, most) = (new Footprint(x, x + step.X, y, y + step.Y), 0.0, spare);
                foreach (int lower in below[..belowCount]) resting += piles[lower].Base.Shared(own);
                foreach (int lower in below[..belowCount])
                {
                    if (piles[lower].Base.Shared(own) is not (> 0 and var shared)) continue;
                    if (contactCount == contacts.Length) Array.Resize(ref contacts, 2 * contactCount);
                    contacts[contactCount++] = new(pileCount, lower, shared / resting);
                    most = double.MinNative(most, piles[lower].MaxPressure * resting * cellArea - weight);
                }

                Append(new(own, level + grid.Extent.Z, weight, most, grid.Way.MaxPressure));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(in Pile pile)
    {
        if (pileCount == piles.Length) Array.Resize(ref piles, 2 * pileCount);
        piles[pileCount++] = pile;
    }

    /// <summary>What it can spare also allows for the pressure on what it rests on.</summary>
    private record struct Pile(Footprint Base, int Top, double Weight, double Spare, double MaxPressure);

    private readonly record struct Contact(int Upper, int Lower, double Share);
}
