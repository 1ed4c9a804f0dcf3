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

    // The boxes placed that are not required, and whether such boxes must still leave room for those that are.
    private Portion optional;
    private bool reserves;

    /// <summary>The empty container.</summary>
    public Packing(BlockProblem problem, BlockCatalog catalog)
    {
        (this.problem, this.catalog) = (problem, catalog);
        left = Array.ConvertAll(problem.Boxes, box => box.Quantity);
        (available, singles) = (catalog.Index.Everything(), catalog.Singles.Everything());
        (count, bearing) = (problem.Walls.Length, problem.HasLoadLimits ? new(problem) : null);
        (Rules, Window) = (BlockRules.For(problem), catalog.Stages is { } stages ? new(stages) : null);
        (Owed, reserves) = (problem.Required?.All.Boxes ?? 0, problem.Required is not null);
        solids = [.. problem.Walls, .. new Cuboid[32]];
        contents = new (int, int, int)[solids.Length];
        Spaces = new BlockSpaces(problem, catalog.Singles);
        Spaces.Add(new Cuboid(0, 0, 0, problem.Room), singles);
        foreach (var wall in problem.Walls) Spaces.Carve(wall, singles);
        foreach (var obstacle in problem.FixedSolids.Where(one => one.MayCarry && problem.Stacks))
        {
            bearing?.Add(obstacle);
            if (!problem.Rules.SingleLayer) BuildOn(obstacle.Place, problem.Room.Z);
        }
    }

    public BlockSpaces Spaces { get; }

    /// <summary>Null if there is no rule to ask.</summary>
    public BlockRules? Rules { get; }

    /// <summary>Null without stops.</summary>
    public StageWindow? Window { get; }

    /// <summary>The walls, and then the blocks in the order placed.</summary>
    public ReadOnlySpan<Cuboid> Solids => solids.AsSpan(0, count);

    /// <summary>A bit for each block whose boxes are still at hand, and whose turn has come.</summary>
    public ReadOnlySpan<Vector256<ulong>> Available => Window is null ? available : Window.Offered;

    public double Value { get; private set; }

    public double Weight { get; private set; }

    /// <summary>The required boxes that are not in.</summary>
    public int Owed { get; private set; }

    /// <summary>
    /// Whether the room above a block is found anew, and not taken from its space. An obstacle under the roof would
    /// otherwise cap every stack that begins in a space beneath it.
    /// </summary>
    private bool LooksUp => problem.Overhangs && problem.FixedSolids is not [];

    public Block BlockAt(int solid) => catalog.Blocks[contents[solid].Block];

    /// <summary>The corner at which a block has its origin. See <see cref="Seat.Anchor"/>.</summary>
    public int AnchorAt(int solid) => contents[solid].Anchor;

    /// <summary>Whether a block has its origin at its far end along an axis.</summary>
    public bool IsMirrored(int solid, int axis) => (AnchorAt(solid) >> axis & 1) != 0;

    public void CopyFrom(Packing other)
    {
        (count, Value, Weight, momentZ) = (other.count, other.Value, other.Weight, other.momentZ);
        (optional, reserves, Owed) = (other.optional, other.reserves, other.Owed);
        if (solids.Length < count) Reserve(other.solids.Length);
        other.Solids.CopyTo(solids);
        other.contents.AsSpan(0, count).CopyTo(contents);
        other.left.AsSpan().CopyTo(left);
        other.available.AsSpan().CopyTo(available);
        other.singles.AsSpan().CopyTo(singles);
        Spaces.CopyFrom(other.Spaces);
        bearing?.CopyFrom(other.bearing!);
        Rules?.CopyFrom(other.Rules!);
        Window?.CopyFrom(other.Window!);
    }

    /// <summary>The corner that a block goes into: a bit for each axis along which the far wall is nearer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AnchorOf(Cuboid space) =>
        (problem.Room.X - space.End(X) < space.Start(X) && !problem.HasStages ? 1 : 0)
        | (problem.Room.Y - space.End(Y) < space.Start(Y) ? 2 : 0)
        | (problem.Room.Z - space.End(Z) < space.Start(Z) && !problem.BuildsUpwards ? 4 : 0);

    /// <summary>Whether a block fits a space, and keeps the payload and the height of the center of gravity.</summary>
    public bool Admits(Block block, Cuboid space) =>
        block.Size.FitsIn(space.Size) && Weight + block.Weight <= problem.Payload
        && !(MomentWith(block, space) > problem.HighestCenter * (Weight + block.Weight));

    /// <summary>Whether a block leaves the required boxes their payload, and their room within some fill.</summary>
    public bool LeavesRoom(int block, double fill) => !reserves || catalog.Optional[block] is { Boxes: 0 }
        || (problem.Required!.All + optional + catalog.Optional[block] is var (share, weight, _)
            && share <= fill && weight <= problem.Payload);

    /// <summary>Places a block just where another packing has it.</summary>
    public void Repeat(Packing other, int solid)
    {
        var (place, (block, anchor, ceiling)) = (other.solids[solid], other.contents[solid]);
        Place(block, new Seat(place.Pushed(Z + 3, ceiling - place.End(Z)), anchor), isInTurn: false);
    }

    /// <summary>Closes the stages that are done, and opens the next. Call it before a block is chosen.</summary>
    public void UpdateWindow()
    {
        while (Window!.IsDue) CloseStage();
        if (Window.Open(available)) Spaces.Wake(singles);
    }

    /// <summary>
    /// Once no block fits any space: goes on to the next stop, or else gives up the room that was kept for required
    /// boxes. False if there is neither.
    /// </summary>
    public bool MoveOn()
    {
        if (Window is not { IsLast: false }) return Release();
        CloseStage();
        UpdateWindow();
        return true;
    }

    /// <summary>Whether a block may join by the rules on contents. Types that no longer may are ruled out.</summary>
    public bool MayJoin(Block block)
    {
        if (Rules!.Admits(block)) return true;
        foreach (var (type, _) in block.Contents)
        {
            if (!Rules.Admits(type)) Take(type, left[type]);
        }

        return false;
    }

    public bool CanBear(Block block, Seat seat) => bearing?.CanBear(block, seat) ?? true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(int index, Seat seat, bool isInTurn = true)
    {
        var (block, (space, anchor)) = (catalog.Blocks[index], seat);
        var solid = InCorner(space, anchor, block.Size);
        if (count == solids.Length) Reserve(2 * count);
        (solids[count], contents[count]) = (solid, (index, anchor, problem.Overhangs ? space.End(Z) : solid.End(Z)));
        (count, Value, Weight) = (count + 1, Value + block.Value, Weight + block.Weight);
        momentZ = MomentWith(block, space);
        foreach (var (type, boxes) in block.Contents) Take(type, boxes);
        int required = Owed > 0 ? CountRequired(index) : 0;
        Rules?.Add(block, seat);
        Window?.Add(index, required, isInTurn);

        Spaces.Carve(WithClearance(solid), singles);
        bearing?.Add(block, seat);
        if (!problem.Stacks || problem.Rules.SingleLayer) return;
        int ceiling = problem.Overhangs && !LooksUp ? space.End(Z) : problem.Room.Z;
        BuildOn(InCorner(solid, anchor, new(block.Top.X, block.Top.Y, block.Size.Z)), ceiling);
    }

    /// <summary>Where a contact can do harm, nothing may come to lie just beneath an overhang.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cuboid WithClearance(Cuboid block) =>
        problem.Overhangs && problem.MindsContacts ? block.Pushed(Z, problem.GapCells + 1) : block;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int type, int boxes)
    {
        left[type] -= boxes;
        catalog.Index.RuleOut(available, type, left[type]);
        if (left[type] == 0) catalog.Singles.RuleOut(singles, type, 0);
    }

    private int CountRequired(int block)
    {
        int required = catalog.Blocks[block].Boxes - catalog.Optional[block].Boxes;
        (optional, Owed) = (optional + catalog.Optional[block], Owed - required);
        if (Owed == 0) Release();
        return required;
    }

    private bool Release()
    {
        if (!reserves) return false;
        reserves = false;
        Spaces.Wake(singles);
        return true;
    }

    private void CloseStage()
    {
        for (int solid = problem.Walls.Length; solid < count; solid++)
        {
            if (StageAt(solid) == Window!.First && solids[solid].Start(X) > 0) Spaces.Carve(Behind(solid), singles);
        }

        Window!.Close();
    }

    private int StageAt(int solid) => catalog.Stages!.OfBlock[contents[solid].Block];

    /// <summary>A block with all that it hides from the door, where no earlier stop can go.</summary>
    private Cuboid Behind(int solid) => solids[solid].Pushed(X, solids[solid].Start(X));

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

        var above = new Cuboid(top.Start(X), top.Start(Y), top.End(Z), size);
        Spaces.AddAbove(above, singles);
        foreach (var wall in problem.Walls)
        {
            if (above.Cuts(wall.Outside)) Spaces.Carve(wall, singles);
        }

        for (int solid = problem.Walls.Length; (LooksUp || Window is { First: > 0 }) && solid < count; solid++)
        {
            bool isClosed = Window is not null && StageAt(solid) < Window.First;
            var taken = WithClearance(isClosed ? Behind(solid) : solids[solid]);
            if (above.Cuts(taken.Outside)) Spaces.Carve(taken, singles);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MomentWith(Block block, Cuboid space) => momentZ + block.Moment.Z + block.Weight * space.Start(Z);

    private void Reserve(int length)
    {
        Array.Resize(ref solids, length);
        Array.Resize(ref contents, length);
    }
}
