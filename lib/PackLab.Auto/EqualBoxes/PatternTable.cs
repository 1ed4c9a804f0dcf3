using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PackLab.Geometry;

namespace PackLab.Search.EqualBoxes;

/// <summary>One of a table's units, so many times along each axis, from a corner.</summary>
internal readonly record struct Repeat(int Unit, Cells Times, Cells At);

/// <summary>
/// The most equal boxes found for every size of room, by dynamic programming. A pattern is a grid, two patterns side by
/// side, or five in a pinwheel: the recursive five-block heuristic of Morabito and Morales, here in any plane. A cell
/// of the table is a room, as the number of its normal pattern along each axis.
/// </summary>
internal sealed class PatternTable
{
    private const int MostLengths = 1000, MostCuts = 1_000_000_000, MostTriesOfRoom = 20_000_000;

    private readonly (Cells Size, int Boxes)[] units;
    private readonly NormalPatterns[] axes;
    private readonly int[] strides, boxes;
    private readonly Dictionary<Cells, (Cells Cell, Cells At)[]> pinwheels = [];
    private readonly double density;

    private PatternTable((Cells Size, int Boxes)[] units, NormalPatterns[] axes)
    {
        (this.units, this.axes, strides) = (units, axes, [axes[1].Count * axes[2].Count, axes[2].Count, 1]);
        (boxes, density) = (new int[axes[0].Count * strides[0]], units.Max(unit => unit.Boxes / unit.Size.RealVolume));
        Whole = new(axes[0].Count - 1, axes[1].Count - 1, axes[2].Count - 1);
        foreach (var unit in units) AddGrids(unit.Size, unit.Boxes);
        for (int x = 1; x <= Whole.X; x++) CutSlab(x);
    }

    /// <summary>The largest room.</summary>
    public Cells Whole { get; }

    /// <summary>The rooms in which a pinwheel holds more than any pattern with a straight cut.</summary>
    public IEnumerable<Cells> Pinwheels => pinwheels.Keys;

    /// <summary>The partitions that it has tried.</summary>
    public long Tries { get; private set; }

    public int Count => boxes.Length;

    /// <summary>Every room, each after all that it contains.</summary>
    public IEnumerable<Cells> Cells =>
        from x in Enumerable.Range(1, Whole.X)
        from y in Enumerable.Range(1, Whole.Y)
        from z in Enumerable.Range(1, Whole.Z)
        select new Cells(x, y, z);

    public ref int this[Cells cell] => ref boxes[IndexOf(cell)];

    /// <summary>The table of grids and straight cuts. If that would be too large, it has fewer sizes of room.</summary>
    /// <param name="units">What patterns are made of: a box in one orientation, or a pile of such.</param>
    /// <param name="room">The largest room.</param>
    /// <param name="keepsAllSizes">Whether it needs more rooms than those that are parts of the largest.</param>
    public static PatternTable For((Cells Size, int Boxes)[] units, Cells room, bool keepsAllSizes)
    {
        for (int most = MostLengths; ; most = most * 4 / 5)
        {
            NormalPatterns[] axes = [.. Enumerable.Range(0, 3).Select(axis =>
                new NormalPatterns(
                    units.Select(unit => unit.Size[axis]), room[axis], most, isReduced: !keepsAllSizes))];

            // Short rows along z fill no vector, and take as long as if they did.
            double rooms = (double)axes[0].Count * axes[1].Count * Math.Max(axes[2].Count, 16);
            if (rooms * axes.Sum(axis => axis.Count) / 2 <= MostCuts) return new(units, axes);
        }
    }

    public Cells SizeOf(Cells cell) => new(axes[0][cell.X], axes[1][cell.Y], axes[2][cell.Z]);

    /// <summary>Tries every cut and pinwheel in a room, with what the table has for the parts.</summary>
    public void Improve(Cells cell)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            this[cell] = Math.Max(this[cell], BestCut(cell, axis).Boxes);
            Tries += cell[axis];
        }

        for (int axis = 0; axis < 3; axis++) Spin(cell, axis, (axis + 1) % 3);
    }

    /// <summary>The grids of a room's pattern.</summary>
    public List<Repeat> PatternOf(Cells room)
    {
        List<Repeat> grids = [];
        for (var rest = new Stack<(Cells Cell, Cells At)>([(room, default)]); rest.TryPop(out var part);)
        {
            var (cell, at) = part;
            if (this[cell] == 0) continue;
            var (size, most) = (SizeOf(cell), this[cell]);
            int unit = Array.FindIndex(units, one => Times(size, one.Size).Volume * one.Boxes >= most);
            if (unit >= 0) grids.Add(new(unit, Times(size, units[unit].Size), at));
            else foreach (var (smaller, offset) in PartsOf(cell)) rest.Push((smaller, at + offset));
        }

        return grids;
    }

    private static Cells Times(Cells room, Cells unit) => new(room.X / unit.X, room.Y / unit.Y, room.Z / unit.Z);

    private int IndexOf(Cells cell) => cell.X * strides[0] + cell.Y * strides[1] + cell.Z;

    private (Cells Cell, Cells At)[] PartsOf(Cells cell)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            var (most, cut) = BestCut(cell, axis);
            if (most < this[cell]) continue;
            var second = cell.With(axis, axes[axis].Between(cut, cell[axis]));
            return [(cell.With(axis, cut), default), (second, default(Cells).With(axis, axes[axis][cut]))];
        }

        return pinwheels[cell];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddGrids(Cells unit, int each)
    {
        int[] layers = [.. Enumerable.Range(0, axes[2].Count).Select(z => axes[2][z] / unit.Z * each)];
        int[] boxes = this.boxes;
        for (int x = 1, at = strides[0]; x <= Whole.X; x++)
        {
            for (int y = 0; y <= Whole.Y; y++)
            {
                long floor = (long)(axes[0][x] / unit.X) * (axes[1][y] / unit.Y);
                foreach (int high in layers)
                {
                    ref int best = ref boxes[at++];
                    best = (int)Math.Max(best, Math.Min(floor * high, int.MaxValue / 8));
                }
            }
        }
    }

    /// <summary>
    /// The straight cuts of all rooms of one length. Along x and y, whole rows of the table go at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CutSlab(int x)
    {
        CutRows(start: 0, axis: 0, x);
        for (int y = 1; y <= Whole.Y; y++)
        {
            CutRows(x * strides[0], axis: 1, y);
            CutColumn(boxes.AsSpan(IndexOf(new(x, y, 0)), axes[2].Count));
        }

        Tries += (long)strides[0] * (x + Whole.Y + Whole.Z) / 16;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CutRows(int start, int axis, int end)
    {
        var (lengths, stride) = (axes[axis], strides[axis]);
        var row = boxes.AsSpan(start + end * stride, stride);
        var vectors = MemoryMarshal.Cast<int, Vector<int>>(row);
        for (int cut = end - 1; cut > 0; cut = NextCut(lengths, cut, end))
        {
            var first = boxes.AsSpan(start + cut * stride);
            var second = boxes.AsSpan(start + lengths.Between(cut, end) * stride);
            var a = MemoryMarshal.Cast<int, Vector<int>>(first);
            var b = MemoryMarshal.Cast<int, Vector<int>>(second);
            for (int at = 0; at < vectors.Length; at++) vectors[at] = Vector.Max(vectors[at], a[at] + b[at]);
            for (int at = vectors.Length * Vector<int>.Count; at < stride; at++)
            {
                row[at] = Math.Max(row[at], first[at] + second[at]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CutColumn(Span<int> column)
    {
        for (int end = 2; end < column.Length; end++)
        {
            int best = Math.Max(column[end], column[end - 1]);
            for (int cut = axes[2].Middle(end); cut > 0; cut--)
            {
                best = Math.Max(best, column[cut] + column[axes[2].Between(cut, end)]);
            }

            column[end] = best;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Boxes, int Cut) BestCut(Cells cell, int axis)
    {
        var (lengths, stride, end, best) = (axes[axis], strides[axis], cell[axis], (Boxes: 0, Cut: 0));
        int start = IndexOf(cell) - end * stride;
        for (int cut = end - 1; cut > 0; cut = NextCut(lengths, cut, end))
        {
            int both = boxes[start + cut * stride] + boxes[start + lengths.Between(cut, end) * stride];
            if (both > best.Boxes) best = (both, cut);
        }

        return best;
    }

    /// <summary>After the last cut before the end, only those up to the middle matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextCut(NormalPatterns lengths, int cut, int end) =>
        cut == end - 1 ? Math.Min(cut - 1, lengths.Middle(end)) : cut - 1;

    /// <summary>
    /// Four arms around a middle, in the plane of two axes. An arm that alone wastes too much is passed over.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spin(Cells cell, int u, int v)
    {
        NormalPatterns us = axes[u], vs = axes[v];
        int endU = cell[u], endV = cell[v], perU = strides[u], perV = strides[v], index = IndexOf(cell);
        int start = index - endU * perU - endV * perV;
        double perArea = density * SizeOf(cell)[3 - u - v] * (1 + 1e-12), most = perArea * us[endU] * vs[endV];
        long last = Tries + MostTriesOfRoom;
        for (int u2 = 2; u2 < endU && most >= boxes[index] + 1 && Tries < last; u2++)
        {
            for (int v1 = 1; v1 < endV - 1; v1++)
            {
                int south = At(u2, v1);
                double hope = most + south - perArea * us[u2] * vs[v1];
                for (int v2 = v1 + 1; v2 < endV && south > 0 && hope >= boxes[index] + 1; v2++, Tries++)
                {
                    int east = At(us.Between(u2, endU), v2);
                    if (hope + east - perArea * (us[endU] - us[u2]) * vs[v2] < boxes[index] + 1) continue;
                    int above = vs.Between(v2, endV), beside = vs.Between(v1, endV), between = vs.Between(v1, v2);
                    for (int u1 = 1; u1 < u2; u1++)
                    {
                        int all = south + east + At(us.Between(u1, endU), above) + At(u1, beside)
                            + At(us.Between(u1, u2), between);
                        if (all > boxes[index])
                        {
                            (boxes[index], pinwheels[cell]) = (all, Arms(cell, u, v, u1, u2, v1, v2));
                        }
                    }

                    Tries += u2;
                }
            }

            Tries += endV;
        }

        int At(int along, int across) => boxes[start + along * perU + across * perV];
    }

    private (Cells Cell, Cells At)[] Arms(Cells cell, int u, int v, int u1, int u2, int v1, int v2)
    {
        return
        [
            Arm(0, u2, 0, v1), Arm(u2, cell[u], 0, v2), Arm(u1, cell[u], v2, cell[v]), Arm(0, u1, v1, cell[v]),
            Arm(u1, u2, v1, v2),
        ];

        (Cells, Cells) Arm(int fromU, int toU, int fromV, int toV) => (
            cell.With(u, axes[u].Between(fromU, toU)).With(v, axes[v].Between(fromV, toV)),
            default(Cells).With(u, axes[u][fromU]).With(v, axes[v][fromV]));
    }
}
