using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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
    private readonly bool hasRules =
        problem.Stacks || problem.Weighs || problem.HighestCenter is not null || !catalog.Index.IsExact;
    private readonly float[] xs = new float[Batch], ys = new float[Batch], zs = new float[Batch];
    private readonly float[] bounds = new float[Batch];
    private readonly int[] waiting = new int[Batch];
    private (float Score, int Block)[] best = new (float, int)[1];
    private int found, wanted;
    private float bar;

    /// <summary>The best few blocks for the nearest space that any fits. None if the packing is full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<(float Score, int Block)> Best(Packing packing, int most, out Cuboid space)
    {
        if (best.Length < most) best = new (float, int)[most];
        (found, wanted, bar, space) = (0, most, 0, default);
        while (packing.Spaces.Nearest() is >= 0 and var nearest)
        {
            Scan(packing, space = packing.Spaces[nearest]);
            if (found > 0) break;
            packing.Spaces.GiveUp(nearest);
        }

        return best.AsSpan(0, found);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(Packing packing, Cuboid space)
    {
        var (x, y, z) = space.Size;
        ReadOnlySpan<Vector256<ulong>> available = packing.Available, fitX = catalog.Index.Fitting(X, x);
        ReadOnlySpan<Vector256<ulong>> fitY = catalog.Index.Fitting(Y, y), fitZ = catalog.Index.Fitting(Z, z);
        var shortX = catalog.Index.Below(X, (int)(x * spanning));
        var shortY = catalog.Index.Below(Y, (int)(y * spanning));
        var shortZ = catalog.Index.Below(Z, (int)(z * spanning));
        float[] wasteX = catalog.Waste[X], wasteY = catalog.Waste[Y], wasteZ = catalog.Waste[Z];
        float dislike = (float)settings.WasteWeight, perX = dislike / x, perY = dislike / y, perZ = dislike / z;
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
                    if (hasRules && !packing.Admits(catalog.Blocks[block], space)) continue;

                    (xs[count], ys[count], zs[count], waiting[count]) = (size.X, size.Y, size.Z, block);
                    bounds[count] = promise * (1 - perX * wasteX[x - size.X >> shift])
                        * (1 - perY * wasteY[y - size.Y >> shift]) * (1 - perZ * wasteZ[z - size.Z >> shift]);
                    count += bounds[count] > bar ? 1 : 0;
                    if (count < Batch) continue;

                    Score(packing, space, count, ref surveyed);
                    count = 0;
                }
            }
        }

        if (count == 1 && !surveyed) Keep(1, waiting[0]);
        else if (count > 0) Score(packing, space, count, ref surveyed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Score(Packing packing, Cuboid space, int count, ref bool surveyed)
    {
        if (!surveyed) surroundings.Survey(space, packing.AnchorOf(space), packing.Solids);
        surveyed = true;
        for (int first = 0; first < count; first += Vector<float>.Count)
        {
            var contact = surroundings.Contact(new(xs, first), new(ys, first), new(zs, first));
            var scores = new Vector<float>(bounds, first) * Vector.ClampNative(contact, new(0.01f), Vector<float>.One);
            if (!Vector.GreaterThanAny(scores, new Vector<float>(bar))) continue;
            for (int lane = 0; lane < Vector<float>.Count && first + lane < count; lane++)
            {
                if (scores[lane] > bar) Keep(scores[lane], waiting[first + lane]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(float score, int block)
    {
        int at = found < wanted ? found++ : found - 1;
        for (; at > 0 && best[at - 1].Score < score; at--) best[at] = best[at - 1];
        best[at] = (score, block);
        if (found == wanted) bar = best[found - 1].Score;
    }
}
