using System.Runtime.CompilerServices;
using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>Makes the blocks to choose from: every grid of equal boxes, then joins that leave little empty.</summary>
internal sealed class BlockBuilder(BlockProblem problem, BlockBeamSearch settings, Rng rng)
{
    private const long MostPairs = 3_000_000;

    private readonly List<Block> blocks = [];
    private readonly HashSet<(Cells Size, ulong Contents, int TopX, int TopY)> known = [];

    public List<Block> Build()
    {
        var ways = problem.Boxes.SelectMany((box, type) => box.Orientations().Select(size => (type, size))).ToList();
        foreach (var (type, size) in ways) AddGrids(type, size, most: Math.Max(1, settings.Blocks / ways.Count));

        long pairs = 0;
        for (int start = 0; start < blocks.Count && blocks.Count < settings.Blocks && pairs < MostPairs;)
        {
            // A round joins the last round's blocks with all before them, in random order as it may not finish.
            var parts = blocks.ConvertAll(block => (block.Size, Volume: (float)block.Volume)).ToArray();
            int[] fresh = [.. Enumerable.Range(start, parts.Length - start)];
            rng.Shuffle<int>(fresh);
            for (int at = 0; at < fresh.Length && blocks.Count < settings.Blocks && pairs < MostPairs; at++)
            {
                JoinWithEarlier(parts, fresh[at]);
                pairs += fresh[at];
            }

            start = parts.Length;
        }

        return blocks;
    }

    /// <summary>Of long rows, only the shortest, the longest, and a few in between.</summary>
    private void AddGrids(int type, Size size, int most)
    {
        var (box, step) = (problem.Boxes[type], problem.Grid.Cover(size));
        if (!step.FitsIn(problem.Room)) return;

        int rows = Math.Max(3, 2 * (int)Math.Cbrt(most));
        int layers = problem.Rules.SingleLayer ? 1 : problem.Room.Z / step.Z;
        double copies = Math.Min(box.Quantity, box.Weight > 0 ? problem.Payload / box.Weight : box.Quantity);
        Cells[] grids =
        [
            .. from z in Counts(layers, copies)
               from y in Counts(problem.Room.Y / step.Y, copies / z)
               from x in Counts(problem.Room.X / step.X, copies / z / y)
               select new Cells(x, y, z),
        ];

        // Too many are thinned evenly, from the single box to the largest grid.
        int kept = Math.Min(grids.Length, Math.Max(2, 3 * most));
        if (kept < grids.Length) grids = [.. grids.OrderBy(grid => grid.Volume)];
        for (long at = 0; at < kept; at++)
        {
            var count = grids[at * (grids.Length - 1) / Math.Max(1, kept - 1)];
            Add(new Block(box, type, size, step, count, isThin: size.Height <= problem.ThinHeight));
        }

        IEnumerable<int> Counts(int fit, double atHand)
        {
            int last = (int)Math.Min(fit, atHand);
            for (int count = 1; count <= last;)
            {
                yield return count;
                count = count < rows ? count + 1 : Math.Max(count + 1, Math.Min(2 * count, last - rows / 2));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinWithEarlier((Cells Size, float Volume)[] parts, int one)
    {
        var ((ax, ay, az), room, fill) = (parts[one].Size, problem.Room, (float)settings.BlockFill);
        for (int other = 0; other <= one; other++)
        {
            var (bx, by, bz) = parts[other].Size;
            float x = Math.Max(ax, bx), y = Math.Max(ay, by), z = Math.Max(az, bz);
            float most = (parts[one].Volume + parts[other].Volume) / fill;
            if ((ax + bx) * y * z <= most && ax + bx <= room.X) Join(blocks[one], blocks[other], Cuboid.X);
            if ((ay + by) * x * z <= most && ay + by <= room.Y) Join(blocks[one], blocks[other], Cuboid.Y);
            if ((az + bz) * x * y <= most && az + bz <= room.Z) Join(blocks[one], blocks[other], Cuboid.Z);
        }
    }

    private void Join(Block a, Block b, int axis)
    {
        if (axis == Cuboid.Z && problem.Rules.SingleLayer) return;
        foreach (var (type, count) in a.Contents)
        {
            foreach (var other in b.Contents)
            {
                if (other.Type == type && count + other.Count > problem.Boxes[type].Quantity) return;
            }
        }

        var joined = new Block(a, b, axis);
        Add(problem.Stacks && !joined.Stands ? new Block(b, a, axis) : joined);
    }

    private void Add(Block block)
    {
        if ((problem.Stacks && !block.Stands) || block.Weight > problem.Payload) return;

        ulong contents = 0;
        foreach (var (type, count) in block.Contents)
        {
            contents = (contents * 1_000_003 + (ulong)type) * 65_599 + (ulong)count;
        }

        var (topX, topY) = problem.Stacks ? block.Top : default;
        if (known.Add((block.Size, contents, topX, topY))) blocks.Add(block);
    }
}
