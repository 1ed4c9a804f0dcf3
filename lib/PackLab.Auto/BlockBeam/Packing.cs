using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>A state of the search: the blocks placed, the spaces they leave, and the blocks that remain.</summary>
internal sealed class Packing
{
    private readonly BlockProblem problem;
    private readonly BlockCatalog catalog;
    private readonly int[] left;
    private readonly Vector256<ulong>[] available, singles;
    private readonly Bearing? bearing;
    private Cuboid[] solids;
    private (int Block, int Anchor, int Ceiling)[] contents;
    private int count;
    private double momentZ;

    /// <summary>The empty container.</summary>
    public Packing(BlockProblem problem, BlockCatalog catalog)
    {
        (this.problem, this.catalog) = (problem, catalog);
        left = Array.ConvertAll(problem.Boxes, box => box.Quantity);
        (available, singles) = (catalog.Index.Everything(), catalog.Singles.Everything());
        (count, bearing) = (problem.Walls.Length, problem.HasLoadLimits ? new(problem.GapCells) : null);
        solids = [.. problem.Walls, .. new Cuboid[32]];
        contents = new (int, int, int)[solids.Length];
        Spaces = new BlockSpaces(problem, catalog.Singles);
        Spaces.Add(new Cuboid(0, 0, 0, problem.Room), singles);
        foreach (var wall in problem.Walls) Spaces.Carve(wall, singles);
    }

    public BlockSpaces Spaces { get; }

    /// <summary>The walls, and then the blocks in the order placed.</summary>
    public ReadOnlySpan<Cuboid> Solids => solids.AsSpan(0, count);

    /// <summary>A bit for each block whose boxes are still at hand.</summary>
    public ReadOnlySpan<Vector256<ulong>> Available => available;

    public double Value { get; private set; }

    public double Weight { get; private set; }

    public Block BlockAt(int solid) => catalog.Blocks[contents[solid].Block];

    /// <summary>The corner at which a block has its origin. See <see cref="Seat.Anchor"/>.</summary>
    public int AnchorAt(int solid) => contents[solid].Anchor;

    /// <summary>Whether a block has its origin at its far end along an axis.</summary>
    public bool IsMirrored(int solid, int axis) => (AnchorAt(solid) >> axis & 1) != 0;

    public void CopyFrom(Packing other)
    {
        (count, Value, Weight, momentZ) = (other.count, other.Value, other.Weight, other.momentZ);
        if (solids.Length < count) Reserve(other.solids.Length);
        other.Solids.CopyTo(solids);
        other.contents.AsSpan(0, count).CopyTo(contents);
        other.left.AsSpan().CopyTo(left);
        other.available.AsSpan().CopyTo(available);
        other.singles.AsSpan().CopyTo(singles);
        Spaces.CopyFrom(other.Spaces);
        bearing?.CopyFrom(other.bearing!);
    }

    /// <summary>The corner that a block goes into: a bit for each axis along which the far wall is nearer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AnchorOf(Cuboid space) =>
        (problem.Room.X - space.End(X) < space.Start(X) ? 1 : 0)
        | (problem.Room.Y - space.End(Y) < space.Start(Y) ? 2 : 0)
        | (problem.Room.Z - space.End(Z) < space.Start(Z) && !problem.BuildsUpwards ? 4 : 0);

    /// <summary>Whether a block fits a space, and keeps the payload and the height of the center of gravity.</summary>
    public bool Admits(Block block, Cuboid space) =>
        block.Size.FitsIn(space.Size) && Weight + block.Weight <= problem.Payload
        && !(MomentWith(block, space) > problem.HighestCenter * (Weight + block.Weight));

    /// <summary>Places a block just where another packing has it.</summary>
    public void Repeat(Packing other, int solid)
    {
        var (place, (block, anchor, ceiling)) = (other.solids[solid], other.contents[solid]);
        Place(block, new Seat(place.Pushed(Z + 3, ceiling - place.End(Z)), anchor));
    }

    public bool CanBear(Block block, Seat seat) => bearing?.CanBear(block, seat) ?? true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(int index, Seat seat)
    {
        var (block, (space, anchor)) = (catalog.Blocks[index], seat);
        var solid = InCorner(space, anchor, block.Size);
        if (count == solids.Length) Reserve(2 * count);
        (solids[count], contents[count]) = (solid, (index, anchor, problem.Overhangs ? space.End(Z) : solid.End(Z)));
        (count, Value, Weight) = (count + 1, Value + block.Value, Weight + block.Weight);
        momentZ = MomentWith(block, space);
        foreach (var (type, boxes) in block.Contents)
        {
            left[type] -= boxes;
            catalog.Index.RuleOut(available, type, left[type]);
            if (left[type] == 0) catalog.Singles.RuleOut(singles, type, 0);
        }

        // Where a contact can do harm, nothing may come to lie just beneath an overhang.
        bool keepsClear = problem.Overhangs && problem.MindsContacts;
        Spaces.Carve(keepsClear ? solid.Pushed(Z, problem.GapCells + 1) : solid, singles);
        bearing?.Add(block, seat);
        if (!problem.Stacks || problem.Rules.SingleLayer) return;
        int ceiling = problem.Overhangs ? space.End(Z) : problem.Room.Z;
        BuildOn(InCorner(solid, anchor, new(block.Top.X, block.Top.Y, block.Size.Z)), ceiling);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Cuboid InCorner(Cuboid space, int anchor, Geometry.Cells size) => new(
        (anchor & 1) == 0 ? space.Start(X) : space.End(X) - size.X,
        (anchor & 2) == 0 ? space.Start(Y) : space.End(Y) - size.Y,
        (anchor & 4) == 0 ? space.Start(Z) : space.End(Z) - size.Z,
        size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BuildOn(Cuboid top, int ceiling)
    {
        var size = top.Size with { Z = ceiling - top.End(Z) };
        if (size.RealVolume == 0) return;

        Spaces.AddAbove(new Cuboid(top.Start(X), top.Start(Y), top.End(Z), size), singles);
        foreach (var wall in problem.Walls) Spaces.Carve(wall, singles);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MomentWith(Block block, Cuboid space) => momentZ + block.Moment.Z + block.Weight * space.Start(Z);

    private void Reserve(int length)
    {
        Array.Resize(ref solids, length);
        Array.Resize(ref contents, length);
    }
}
