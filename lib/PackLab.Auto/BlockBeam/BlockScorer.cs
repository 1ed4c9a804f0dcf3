using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PackLab.Geometry;
using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// Ranks the blocks for a space as Araya, Guerrero and Núñez (2017) do: by their value, by how much of their surface
/// is in contact, and by how little of the space they leave too narrow to use. The last two are at most 1, so the scan
/// ends at the first block whose promise is too low. One thread's own.
/// </summary>
internal sealed class BlockScorer(BlockProblem problem, BlockCatalog catalog, BlockBeamSearch settings)
{
    // A multiple of the lanes in a vector on every machine.
    private static readonly int Batch = Math.Max(8, Vector<float>.Count);

    private readonly Surroundings surroundings = new(problem, (float)settings.Reach);
    private readonly float spanning = 1 / (1 + (float)settings.Reach);
    private readonly Seating seating = new(problem);
    private readonly bool hasRules = problem.Weighs || problem.HighestCenter is not null || !catalog.Index.IsExact
        || problem.HasStages || problem.Required is not null;
    private readonly float[] xs = new float[Batch], ys = new float[Batch], zs = new float[Batch];
    private readonly float[] bounds = new float[Batch];
    private readonly int[] waiting = new int[Batch];
    private (float Score, int Block)[] best = new (float, int)[1];
    private int found, wanted;
    private float bar;
    private Seat seat;

    // Of the scan in hand: whether blocks need a test of what is beneath, and the least pressure that was too much.
    private bool overhangs, presses;
    private double tooHeavy;

    // By type, the fewest boxes of a block that a rule has refused, and the scan in which it did.
    private readonly (long Scan, int Boxes)[] refused = new (long, int)[problem.Boxes.Length];
    private long scans;

    /// <summary>See <see cref="BlockBeamSearch.WasteWeight"/>.</summary>
    public float WasteWeight { get; set; } = (float)settings.WasteWeight;

    /// <summary>See <see cref="BlockBeamSearch.ExpectedFill"/>.</summary>
    public double ExpectedFill { get; set; } = settings.ExpectedFill;

    /// <summary>The best few blocks for the nearest space that any fits. None if the packing is full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<(float Score, int Block)> Best(Packing packing, int most, out Seat chosen)
    {
        if (best.Length < most) best = new (float, int)[most];
        (found, wanted, bar) = (0, most, 0);
        if (problem.HasStages) packing.UpdateWindow();
        for (int nearest; (nearest = packing.Spaces.Nearest()) >= 0 || packing.MoveOn();)
        {
            if (nearest < 0) continue;
            var space = packing.Spaces[nearest];
            bool isRaised = space.Start(Z) > 0;
            (overhangs, presses) = (isRaised && problem.Overhangs, isRaised && problem.HasLoadLimits);
            seat = overhangs
                ? seating.In(space, packing.AnchorOf(space), packing)
                : new(space, packing.AnchorOf(space));
            (tooHeavy, scans) = (double.PositiveInfinity, scans + 1);
            Scan(packing, seat.Space, (overhangs ? seating.Grounded : space).Size);
            if (found > 0) break;
            packing.Spaces.GiveUp(nearest);
        }

        chosen = seat;
        return best.AsSpan(0, found);
    }

    /// <summary>What a block leaves of the usable lengths may be waste.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(Packing packing, Cuboid space, Cells usable)
    {
        var (x, y, z) = space.Size;
        ReadOnlySpan<Vector256<ulong>> available = packing.Available, fitX = catalog.Index.Fitting(X, x);
        ReadOnlySpan<Vector256<ulong>> fitY = catalog.Index.Fitting(Y, y), fitZ = catalog.Index.Fitting(Z, z);
        var shortX = catalog.Index.Below(X, (int)(x * spanning));
        var shortY = catalog.Index.Below(Y, (int)(y * spanning));
        var shortZ = catalog.Index.Below(Z, (int)(z * spanning));
        float[] wasteX = catalog.Waste[X], wasteY = catalog.Waste[Y], wasteZ = catalog.Waste[Z];
        float dislike = WasteWeight, perX = dislike / usable.X, perY = dislike / usable.Y, perZ = dislike / z;
        var (shapes, shift, count, surveyed) = (catalog.Shapes, catalog.WasteShift, 0, false);
        bool onlySpans = false;
        for (int chunk = 0; chunk < available.Length; chunk++)
        {
            var fitting = available[chunk] & fitX[chunk] & fitY[chunk] & fitZ[chunk];
            if (fitting == Vector256<ulong>.Zero) continue;
            if (shapes[chunk * BlockIndex.BitsInChunk].Promise <= bar) break;

            var spans = fitting & ~(shortX[chunk] & shortY[chunk] & shortZ[chunk]);
            for (int word = 0; word < BlockIndex.WordsInChunk; word++)
            {
                for (ulong bits = onlySpans ? spans[word] : fitting[word]; bits != 0; bits &= bits - 1)
                {
                    int block = chunk * BlockIndex.BitsInChunk + word * 64 + BitOperations.TrailingZeroCount(bits);
                    var (size, promise) = shapes[block];
                    if (promise <= bar) break;

                    // A block that spans the space in no direction has at most half its surface in contact.
                    onlySpans = promise / 2 <= bar;
                    if (hasRules)
                    {
                        if (!packing.Admits(catalog.Blocks[block], space)) continue;
                        if (!packing.LeavesRoom(block, ExpectedFill)) continue;
                        promise *= packing.Window?.Eagerness(block) ?? 1;
                    }


                    (xs[count], ys[count], zs[count], waiting[count]) = (size.X, size.Y, size.Z, block);
                    bounds[count] = promise * (1 - perX * wasteX[Math.Max(0, usable.X - size.X) >> shift])
                        * (1 - perY * wasteY[Math.Max(0, usable.Y - size.Y) >> shift])
                        * (1 - perZ * wasteZ[z - size.Z >> shift]);
                    count += bounds[count] > bar ? 1 : 0;
                    if (count < Batch) continue;

                    Score(packing, space, count, ref surveyed);
                    count = 0;
                }
            }
        }

        if (count == 1 && !surveyed) Keep(packing, 1, waiting[0]);
        else if (count > 0) Score(packing, space, count, ref surveyed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Score(Packing packing, Cuboid space, int count, ref bool surveyed)
    {
        if (!surveyed) surroundings.Survey(space, seat.Anchor, packing.Solids);
        surveyed = true;
        for (int first = 0; first < count; first += Vector<float>.Count)
        {
            var contact = surroundings.Contact(new(xs, first), new(ys, first), new(zs, first));
            var scores = new Vector<float>(bounds, first) * Vector.ClampNative(contact, new(0.01f), Vector<float>.One);
            if (!Vector.GreaterThanAny(scores, new Vector<float>(bar))) continue;
            for (int lane = 0; lane < Vector<float>.Count && first + lane < count; lane++)
            {
                if (scores[lane] > bar) Keep(packing, scores[lane], waiting[first + lane]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(Packing packing, float score, int block)
    {
        if ((overhangs || presses) && !Stands(packing, catalog.Blocks[block])) return;
        if (packing.Rules is not null && !IsAllowed(packing, catalog.Blocks[block])) return;
        int at = found < wanted ? found++ : found - 1;
        for (; at > 0 && best[at - 1].Score < score; at--) best[at] = best[at - 1];
        best[at] = (score, block);
        if (found == wanted) bar = best[found - 1].Score;
    }

    /// <summary>Once a rule has refused a block, only much smaller ones of its type are asked about.</summary>
    private bool IsAllowed(Packing packing, Block block)
    {
        ref var last = ref refused[block.Contents[0].Type];
        if (last.Scan == scans && block.Boxes > Math.Max(1, last.Boxes * 2 / 3)) return false;
        if (packing.MayJoin(block) && packing.Rules!.Allows(block, seat)) return true;
        last = (scans, block.Boxes);
        return false;
    }

    /// <summary>Once a block has proved too heavy, those that press as hard are tried only as a last resort.</summary>
    private bool Stands(Packing packing, Block block)
    {
        double pressure = block.Weight / block.Size.X / block.Size.Y;
        if (pressure >= tooHeavy && (found > 0 || block.Boxes > 1)) return false;
        if (overhangs && !seating.Holds(block, seat)) return false;
        if (packing.CanBear(block, seat)) return true;
        tooHeavy = Math.Min(tooHeavy, pressure);
        return false;
    }
}
