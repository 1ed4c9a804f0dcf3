using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// Takes the blocks around a point out of a packing. Where boxes stack, it takes those around an upright line, and
/// with them all that they hold up.
/// </summary>
internal sealed class Regions(BlockProblem problem, BlockCatalog catalog, BlockBeamSearch settings, Rng rng)
{
    private readonly Packing empty = new(problem, catalog);

    /// <param name="whole">It is not changed.</param>
    /// <param name="rest">Gets the blocks that stay.</param>
    public void TakeOneOut(Packing whole, Packing rest)
    {
        var solids = whole.Solids;
        var (room, first) = (problem.Room, problem.Walls.Length);
        double height = rng.Unit();
        Span<double> point = [rng.Unit() * room.X, rng.Unit() * room.Y, height * room.Z];
        var (distances, order, isOut) = (new double[solids.Length], new int[solids.Length], new bool[solids.Length]);
        double volume = 0;
        for (int at = first; at < solids.Length; at++)
        {
            // To the furthest corner, so that small blocks go before large ones.
            for (int axis = X; axis <= (problem.Stacks ? Y : Z); axis++)
            {
                double far = Math.Max(point[axis] - solids[at].Start(axis), solids[at].End(axis) - point[axis]);
                distances[at] += far * far;
            }

            (order[at], volume) = (at, volume + solids[at].Size.RealVolume);
        }

        Array.Sort(distances, order, first, solids.Length - first);
        double wanted = volume * settings.RegionShare * rng.Between(0.5, 1.5);
        for (int place = first; place < solids.Length && wanted > 0 && place < first + settings.MostInRegion; place++)
        {
            (isOut[order[place]], wanted) = (true, wanted - solids[order[place]].Size.RealVolume);
        }

        rest.CopyFrom(empty);
        for (int at = first; at < solids.Length; at++)
        {
            for (int lower = first; lower < at && problem.Stacks && !isOut[at]; lower++)
            {
                isOut[at] = isOut[lower] && RestsOn(solids[at], solids[lower]);
            }

            if (!isOut[at]) rest.Repeat(whole, at);
        }
    }

    private bool RestsOn(Cuboid upper, Cuboid lower) =>
        (uint)(upper.Start(Z) - lower.End(Z)) <= (uint)problem.GapCells
        && Footprint.Of(upper).Shared(Footprint.Of(lower)) > 0;
}
