using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>Makes the blocks to choose from: every grid of equal boxes, then joins that leave little empty.</summary>
internal sealed class BlockBuilder(BlockProblem problem, BlockBeamSearch settings, Rng rng)
{
    private const long MostPairs = 30_000_000, MostContacts = 10_000;

    private readonly List<Block> blocks = [];
    private readonly HashSet<long> known = [];
    private readonly int[] quantities = Array.ConvertAll(problem.Boxes, box => box.Quantity);
    private readonly Ground ground = new(problem);
    private readonly Bearing bearing = new(problem);
    private readonly BlockRules? rules = BlockRules.For(problem, isQuick: true);

    /// <param name="patterns">Blocks that no joining could make.</param>
    public List<Block> Build(IEnumerable<Block> patterns)
    {
        foreach (var way in problem.Ways) AddGrids(way, most: Math.Max(1, settings.Blocks / problem.Ways.Length));
        foreach (var pattern in patterns) Add(pattern);

        long pairs = 0;
        for (int start = 0; start < blocks.Count && blocks.Count < settings.Blocks && pairs < MostPairs;)
        {
            // A round joins the last round's blocks with all before them, in random order as it may not finish.
            var parts = new Parts(blocks);
            int[] fresh = [.. Enumerable.Range(start, blocks.Count - start)];
            start = blocks.Count;
            rng.Shuffle<int>(fresh);
            for (int at = 0; at < fresh.Length && blocks.Count < settings.Blocks && pairs < MostPairs; at++)
            {
                JoinWithEarlier(parts, fresh[at]);
                pairs += fresh[at];
            }
        }

        return blocks;
    }

    /// <summary>Of long rows, only the shortest, the longest, and a few in between.</summary>
    private void AddGrids(Orientation way, int most)
    {
        var (box, step) = (way.Box, way.Step);
        int rows = Math.Max(3, 2 * (int)Math.Cbrt(most)), layers = problem.MostLayers(way);
        double copies = Math.Min(box.Quantity, box.Weight > 0 ? problem.Payload / box.Weight : box.Quantity);
        List<Block> grids = [];
        for (int z = 1, highest = (int)Math.Min(layers, copies); z <= highest; z = Next(z, highest))
        {
            int widest = (int)Math.Min(problem.Room.Y / step.Y, copies / z);
            for (int y = 1; y <= widest; y = Next(y, widest))
            {
                int longest = (int)Math.Min(problem.Room.X / step.X, copies / z / y);
                for (int x = 1; x <= longest; x = Next(x, longest))
                {
                    grids.Add(new Block(new BoxGrid(way, new(x, y, z))));
                }
            }
        }

        // Too many are thinned evenly, from the single box to the largest grid.
        int kept = Math.Min(grids.Count, Math.Max(2, 3 * most));
        if (kept < grids.Count) grids.Sort((a, b) => a.Boxes.CompareTo(b.Boxes));
        for (long at = 0; at < kept; at++) Add(grids[(int)(at * (grids.Count - 1) / Math.Max(1, kept - 1))]);

        int Next(int count, int last) =>
            count < rows ? count + 1 : Math.Max(count + 1, Math.Min(2 * count, last - rows / 2));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinWithEarlier(Parts parts, int one)
    {
        var (ax, ay, az, volume) =
            (Spread(parts.X[one]), Spread(parts.Y[one]), Spread(parts.Z[one]), Spread(parts.Volume[one]));
        var (room, fill) = (problem.Room, (float)settings.BlockFill);
        for (int first = 0; first <= one; first += Vector256<float>.Count)
        {
            var (bx, by, bz) =
                (Vector256.Create(parts.X, first), Vector256.Create(parts.Y, first), Vector256.Create(parts.Z, first));
            var (x, y, z) = (Vector256.MaxNative(ax, bx), Vector256.MaxNative(ay, by), Vector256.MaxNative(az, bz));
            var most = (volume + Vector256.Create(parts.Volume, first)) / fill;
            uint joins = Fits(ax + bx, y * z, most, room.X) | Fits(ay + by, x * z, most, room.Y) << 8
                | (problem.Rules.SingleLayer ? 0 : Fits(az + bz, x * y, most, room.Z) << 16);
            for (; joins != 0; joins &= joins - 1)
            {
                var (axis, lane) = int.DivRem((int)uint.TrailingZeroCount(joins), 8);
                if (first + lane <= one) Join(blocks[one], blocks[first + lane], axis);
            }
        }

        static Vector256<float> Spread(float value) => Vector256.Create(value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static uint Fits(Vector256<float> length, Vector256<float> face, Vector256<float> most, float room) =>
            (Vector256.LessThanOrEqual(length * face, most) & Vector256.LessThanOrEqual(length, Vector256.Create(room)))
                .ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(Block a, Block b, int axis)
    {
        // Side by side the higher goes first, for its top. Of two on each other, the one with the larger top does.
        bool swaps = axis == Cuboid.Z ? b.Top.X * (double)b.Top.Y > a.Top.X * (double)a.Top.Y : b.Size.Z > a.Size.Z;
        if (problem.Stacks && swaps) (a, b) = (b, a);
        if (problem.HasStages && StageOf(a) != StageOf(b)) return;
        var size = Block.SizeOf(a, b, axis);
        long key = KeyOf(size, a.Signature + b.Signature, problem.Stacks ? Block.TopOf(a, b, axis) : default);
        if (!size.FitsIn(problem.Room) || a.Weight + b.Weight > problem.Payload || !AreAtHand(a, b)) return;
        if (known.Contains(key) || (problem.Stacks && axis == Cuboid.Z && !Carries(a, b))) return;
        var joined = new Block(a, b, axis);
        if (rules is not null && (!rules.Admits(joined) || (!IsAllowed(joined) && IsAllowed(a) && IsAllowed(b))))
        {
            return;
        }

        known.Add(key);
        blocks.Add(joined);
    }

    private int StageOf(Block block) => problem.StageOf[block.Contents[0].Type];

    /// <summary>In the corner of an empty container. If its parts are not, that tells nothing of the block.</summary>
    private bool IsAllowed(Block block) => rules!.Allows(block, new Seat(new Cuboid(0, 0, 0, block.Size), Anchor: 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreAtHand(Block a, Block b)
    {
        foreach (var (type, count) in a.Contents)
        {
            foreach (var other in b.Contents)
            {
                if (other.Type == type && count + other.Count > quantities[type]) return false;
            }
        }

        return true;
    }

    /// <summary>Whether the second keeps the rules on top of the first.</summary>
    private bool Carries(Block first, Block second)
    {
        if (second.Size.X > first.Top.X || second.Size.Y > first.Top.Y)
        {
            if (!problem.Overhangs) return false;
            var solid = new Cuboid(0, 0, 0, first.Size);
            ground.Clear();
            ground.Add(first, solid, anchor: 0, first.Size.Z, Footprint.Of(solid));
            if (!ground.Holds(second, solid, anchor: 0)) return false;
        }

        if (!problem.HasLoadLimits) return true;
        if ((long)first.Boxes * second.Boxes > MostContacts) return false;
        bearing.Clear();
        bearing.Add(first, default);
        return bearing.CanBear(second, new(new Cuboid(0, 0, first.Size.Z, second.Size), Anchor: 0));
    }

    private void Add(Block block)
    {
        long key = KeyOf(block.Size, block.Signature, problem.Stacks ? block.Top : default);
        if (block.Weight <= problem.Payload && rules?.Admits(block) != false && known.Add(key)) blocks.Add(block);
    }

    /// <summary>Blocks that differ in none of these are of the same use. A rare clash only loses a block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long KeyOf(Cells size, long contents, (int X, int Y) top)
    {
        const long Prime = 0x1000_0000_01B3;
        return contents + ((((size.X * Prime + size.Y) * Prime + size.Z) * Prime + top.X) * Prime + top.Y) * Prime;
    }

    /// <summary>The sizes of some blocks, laid out for vectors.</summary>
    private sealed class Parts
    {
        public Parts(List<Block> blocks)
        {
            int length = blocks.Count + Vector256<float>.Count;
            (X, Y, Z, Volume) = (new float[length], new float[length], new float[length], new float[length]);
            for (int at = 0; at < blocks.Count; at++)
            {
                var (size, volume) = (blocks[at].Size, (float)blocks[at].Volume);
                (X[at], Y[at], Z[at], Volume[at]) = (size.X, size.Y, size.Z, volume);
            }
        }

        public float[] X { get; }

        public float[] Y { get; }

        public float[] Z { get; }

        public float[] Volume { get; }
    }
}
