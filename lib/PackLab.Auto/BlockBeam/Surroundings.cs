using System.Numerics;
using System.Runtime.CompilerServices;
using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// The faces of walls and blocks around a space, seen from its anchor. A block in that corner is in contact with a face
/// that is no further off than a small share of the block's own side.
/// </summary>
internal sealed class Surroundings(BlockProblem problem, float reach)
{
    private readonly Face[][] faces = [new Face[16], new Face[16], new Face[16]];
    private readonly int[] counts = new int[3];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Survey(Cuboid space, int anchor, ReadOnlySpan<Cuboid> solids)
    {
        var (x, y, z) = space.Size;
        counts[X] = counts[Y] = counts[Z] = 0;
        var (wallX, wallY, wallZ) = Corner(new Cuboid(0, 0, 0, problem.Room), space, anchor);
        AddWalls(X, wallX, problem.Room.X, x, y, z);
        AddWalls(Y, wallY, problem.Room.Y, y, x, z);
        AddWalls(Z, wallZ, problem.Room.Z, z, x, y);

        var near = space.Grown((int)(reach * x), (int)(reach * y), (int)(reach * z)).Outside;
        foreach (var solid in solids)
        {
            if (!solid.Touches(near)) continue;
            var (x0, y0, z0) = Corner(solid, space, anchor);
            var size = solid.Size;
            int x1 = x0 + size.X, y1 = y0 + size.Y, z1 = z0 + size.Z;
            bool acrossX = x0 < x && x1 > 0, acrossY = y0 < y && y1 > 0, acrossZ = z0 < z && z1 > 0;
            if (acrossY && acrossZ) Add(X, new Face(LeastSide(x0, x1), Math.Max(0, y0), y1, Math.Max(0, z0), z1));
            else if (acrossX && acrossZ) Add(Y, new Face(LeastSide(y0, y1), Math.Max(0, x0), x1, Math.Max(0, z0), z1));
            else if (acrossX && acrossY) Add(Z, new Face(LeastSide(z0, z1), Math.Max(0, x0), x1, Math.Max(0, y0), y1));
        }
    }

    /// <summary>For several blocks at once, the share of the surface that is in contact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Contact(Vector<float> x, Vector<float> y, Vector<float> z) =>
        (Covered(X, x, y, z) + Covered(Y, y, x, z) + Covered(Z, z, x, y)) / ((x * y + (x + y) * z) * 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int X, int Y, int Z) Corner(Cuboid solid, Cuboid space, int anchor) => (
        (anchor & 1) == 0 ? solid.Start(X) - space.Start(X) : space.End(X) - solid.End(X),
        (anchor & 2) == 0 ? solid.Start(Y) - space.Start(Y) : space.End(Y) - solid.End(Y),
        (anchor & 4) == 0 ? solid.Start(Z) - space.Start(Z) : space.End(Z) - solid.End(Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Covered(int axis, Vector<float> side, Vector<float> u, Vector<float> v)
    {
        var covered = Vector<float>.Zero;
        foreach (ref var face in faces[axis].AsSpan(0, counts[axis]))
        {
            var along = Vector.MaxNative(Vector.MinNative(u, new(face.U1)) - new Vector<float>(face.U0), default);
            var across = Vector.MaxNative(Vector.MinNative(v, new(face.V1)) - new Vector<float>(face.V0), default);
            covered += (along * across) & Vector.GreaterThanOrEqual<float>(side, new(face.LeastSide));
        }

        return covered;
    }

    /// <summary>The least side of a block that comes near enough to a solid, which lies behind or beyond it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float LeastSide(int start, int end) => end <= 0 ? -end / reach : start / (1 + reach);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddWalls(int axis, int start, int room, int side, int u, int v)
    {
        float behind = LeastSide(start, start), beyond = LeastSide(start + room, start + room);
        if (behind <= side) Add(axis, new Face(behind, 0, u, 0, v));
        if (beyond <= side) Add(axis, new Face(beyond, 0, u, 0, v));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int axis, Face face)
    {
        if (counts[axis] == faces[axis].Length) Array.Resize(ref faces[axis], 2 * counts[axis]);
        faces[axis][counts[axis]++] = face;
    }

    private readonly record struct Face(float LeastSide, float U0, float U1, float V0, float V1);
}
