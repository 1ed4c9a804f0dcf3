using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// Sets of blocks as rows of bits: those that fit each length along each axis, and those that need no more of a type
/// than is left. The blocks that can go into a space are those that all four rows have.
/// </summary>
internal sealed class BlockIndex
{
    public const int BitsInChunk = 256, WordsInChunk = 4;

    private const int MostRows = 1024;

    private readonly Vector256<ulong>[] rows, none;
    private readonly int[] firstRowOfType;
    private readonly int[][] countsOfType;
    private readonly (int Block, int Count)[]?[] fewUsers;
    private readonly int shift, rowsOfAxis;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BlockIndex(IReadOnlyList<Block> blocks, BlockProblem problem)
    {
        Chunks = (blocks.Count + BitsInChunk - 1) / BitsInChunk;
        int longest = Math.Max(problem.Room.X, Math.Max(problem.Room.Y, problem.Room.Z));
        while (longest >> shift >= MostRows) shift++;
        rowsOfAxis = (longest >> shift) + 1;

        var users = Array.ConvertAll(problem.Boxes, _ => new List<(int Block, int Count)>());
        for (int at = 0; at < blocks.Count; at++)
        {
            foreach (var (type, count) in blocks[at].Contents) users[type].Add((at, count));
        }

        // A type in few blocks keeps a list of them, which is smaller and quicker than rows.
        (fewUsers, countsOfType) = (new (int, int)[users.Length][], new int[users.Length][]);
        firstRowOfType = new int[users.Length];
        int total = 3 * rowsOfAxis;
        for (int type = 0; type < users.Length; type++)
        {
            fewUsers[type] = users[type].Count < Chunks ? users[type].ToArray() : null;
            countsOfType[type] = users[type].Count < Chunks ? [] : CountsIn(users[type]);
            (firstRowOfType[type], total) = (total, total + countsOfType[type].Length);
        }

        (rows, none) = (new Vector256<ulong>[total * Chunks], new Vector256<ulong>[Chunks]);

        // A block is marked in the first row that it fits and in the last that it is ruled out by. Then marks spread.
        for (int at = 0; at < blocks.Count; at++)
        {
            var (x, y, z) = blocks[at].Size;
            Mark(RowOf(Cuboid.X, x), at);
            Mark(RowOf(Cuboid.Y, y), at);
            Mark(RowOf(Cuboid.Z, z), at);
        }

        for (int axis = 0; axis < 3; axis++) Spread(RowOf(axis, 0), RowOf(axis, problem.Room[axis]));
        for (int type = 0; type < users.Length; type++)
        {
            if (fewUsers[type] is not null) continue;
            foreach (var (block, count) in users[type]) Mark(RowRuledOut(type, count - 1), block);
            Spread(firstRowOfType[type] + countsOfType[type].Length - 1, firstRowOfType[type]);
        }
    }

    /// <summary>The length of a row.</summary>
    public int Chunks { get; }

    /// <summary>If false, the rows by length also hold blocks that are a little too long.</summary>
    public bool IsExact => shift == 0;

    public Vector256<ulong>[] Everything() => [.. Enumerable.Repeat(Vector256<ulong>.AllBitsSet, Chunks)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Vector256<ulong>> Fitting(int axis, int length) => Row(RowOf(axis, length));

    /// <summary>Blocks that are sure to be shorter than a length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Vector256<ulong>> Below(int axis, int length) =>
        length >> shift == 0 ? none : Row(RowOf(axis, length) - 1);

    /// <summary>Takes out the blocks that need more of a type than is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RuleOut(Span<Vector256<ulong>> available, int type, int left)
    {
        if (fewUsers[type] is { } users)
        {
            var words = MemoryMarshal.Cast<Vector256<ulong>, ulong>(available);
            foreach (var (block, count) in users) words[block / 64] &= ~(count > left ? 1UL << block : 0);
            return;
        }

        var row = Row(RowRuledOut(type, left));
        for (int chunk = 0; chunk < available.Length; chunk++) available[chunk] &= ~row[chunk];
    }

    /// <summary>1 if any of some blocks fits a size, and else 0: a number, so that no branch is needed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AnyFits(ReadOnlySpan<Vector256<ulong>> available, Cells size)
    {
        int x = RowOf(Cuboid.X, size.X) * Chunks, y = RowOf(Cuboid.Y, size.Y) * Chunks;
        int z = RowOf(Cuboid.Z, size.Z) * Chunks;
        var (all, fitting) = (rows, Vector256<ulong>.Zero);
        for (int at = 0; at < available.Length; at++)
        {
            fitting |= available[at] & all[x + at] & all[y + at] & all[z + at];
        }

        return (int)Vector256.Equals(fitting, default).ExtractMostSignificantBits() - 0b1111 >>> 31;
    }

    /// <summary>The different counts, in rising order and with 0.</summary>
    private static int[] CountsIn(List<(int Block, int Count)> users)
    {
        HashSet<int> seen = [0];
        foreach (var (_, count) in users) seen.Add(count);
        int[] counts = new int[seen.Count];
        seen.CopyTo(counts);
        Array.Sort(counts);
        return counts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowOf(int axis, int length) => axis * rowsOfAxis + (length >> shift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowRuledOut(int type, int left)
    {
        int[] counts = countsOfType[type];
        int at = Math.Min(left, counts.Length - 1);
        if (counts[at] > left) at = Array.BinarySearch(counts, 0, at, left);
        return firstRowOfType[type] + (at < 0 ? ~at - 1 : at);
    }

    private Span<Vector256<ulong>> Row(int row) => rows.AsSpan(row * Chunks, Chunks);

    private void Mark(int row, int block) =>
        MemoryMarshal.Cast<Vector256<ulong>, ulong>(Row(row))[block / 64] |= 1UL << block;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int from, int to)
    {
        for (int step = Math.Sign(to - from), row = from; row != to; row += step)
        {
            for (int at = row * Chunks; at < (row + 1) * Chunks; at++) rows[at + step * Chunks] |= rows[at];
        }
    }
}
