using System.Numerics;
using PackLab.Geometry;
using PackLab.Search.BlockBeam;

namespace PackLab.Tests.Search;

/// <summary>The vector code of the block search against plain loops, along greedy packings.</summary>
public class SurroundingsTests
{
    // A power of two, so that "near enough" rounds alike in both versions.
    private const float Reach = 1 / 16f;

    [Theory]
    [InlineData(4)]
    [InlineData(11)]
    public void Spaces_candidates_and_contact_equal_their_plain_versions(int group)
    {
        var settings = new BlockBeamSearch { Blocks = 1500, Reach = Reach };
        var hold = new BlockProblem(Instances.BischoffRatcliff(group, 101));
        var stock = new BlockCatalog(hold, settings, new Rng(1), new());
        var (packing, chooser) = (new Packing(hold, stock), new BlockScorer(hold, stock, settings));
        var (surroundings, used) = (new Surroundings(hold, Reach), new int[hold.Boxes.Length]);
        while (chooser.Best(packing, stock.Blocks.Length, out var seat).ToArray() is { Length: > 0 } ranked)
        {
            var space = seat.Space;
            var possible = stock.Blocks.Index().Where(one => one.Item.Size.FitsIn(space.Size)
                && one.Item.Contents.All(part => used[part.Type] + part.Count <= hold.Boxes[part.Type].Quantity));
            Assert.Equal(possible.Select(one => one.Index), ranked.Select(one => one.Block).Order());
            Assert.Equal(ranked[0].Block, chooser.Best(packing, 1, out _)[0].Block);

            var (block, before) = (stock.Blocks[ranked[0].Block], packing.Solids.ToArray());
            surroundings.Survey(space, packing.AnchorOf(space), before);
            var (x, y, z) = block.Size;
            float contact = surroundings.Contact(new(x), new(y), new Vector<float>(z))[0];
            packing.Place(ranked[0].Block, seat);
            foreach (var (type, count) in block.Contents) used[type] += count;

            Assert.Equal(PlainContact(packing.Solids[^1], before, hold.Room), contact, tolerance: 1e-5);
            AssertEmptyAndMaximal(packing, hold.Room);
        }

        Assert.InRange(packing.Solids.Length, 8, 200);
    }

    private static void AssertEmptyAndMaximal(Packing packing, Cells room)
    {
        Cuboid[] solids = [.. packing.Solids, .. Walls(room)];
        for (int at = 0; at < packing.Spaces.Count; at++)
        {
            var space = packing.Spaces[at];
            Assert.DoesNotContain(solids, solid => Enumerable.Range(0, 3).All(axis => Overlap(solid, space, axis) > 0));
            for (int axis = 0; axis < 3; axis++)
            {
                Assert.Contains(solids, one => one.End(axis) == space.Start(axis) && Facing(one, space, axis) > 0);
                Assert.Contains(solids, one => one.Start(axis) == space.End(axis) && Facing(one, space, axis) > 0);
            }
        }
    }

    private static double PlainContact(Cuboid block, Cuboid[] others, Cells room)
    {
        double covered = (from other in others.Concat(Walls(room))
                          from axis in Enumerable.Range(0, 3)
                          where -Overlap(block, other, axis) is >= 0 and var gap && gap <= Reach * block.Extent(axis)
                          select Facing(block, other, axis)).Sum();
        return covered / Enumerable.Range(0, 3).Sum(axis => 2 * Facing(block, block, axis));
    }

    private static Cuboid[] Walls(Cells room) =>
    [
        new(-room.X, 0, 0, room), new(room.X, 0, 0, room), new(0, -room.Y, 0, room), new(0, room.Y, 0, room),
        new(0, 0, -room.Z, room), new(0, 0, room.Z, room),
    ];

    private static int Overlap(Cuboid a, Cuboid b, int axis) =>
        Math.Min(a.End(axis), b.End(axis)) - Math.Max(a.Start(axis), b.Start(axis));

    private static double Facing(Cuboid a, Cuboid b, int axis) =>
        (double)Math.Max(0, Overlap(a, b, (axis + 1) % 3)) * Math.Max(0, Overlap(a, b, (axis + 2) % 3));
}
