using CsCheck;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Pages;

public class UnloadingTests
{
    private static readonly Gen<Placement> Place =
        from at in Gen.Int[0, 5].Array[3]
        from size in Gen.Int[1, 4].Array[3]
        select new Placement("", new(at[0], at[1], at[2]), new(size[0], size[1], size[2]));

    [Fact]
    public void Stops_go_in_order_and_a_box_leaves_blocked_only_if_none_of_its_stop_is_free() =>
        Place.Select(Gen.Int[0, 2]).Array[1, 60].ForAll(drawn =>
        {
            var load = LoadOf(drawn.Select(one => (one.Item1, one.Item2 == 0 ? null : (int?)one.Item2)));
            List<PackedBox> inside = [.. load.Boxes];
            foreach (var (index, isBlocked) in Unloading.Order(load))
            {
                var box = load.Boxes[index];
                var ofStop = inside.FindAll(other => other.Type.Stop == box.Type.Stop);
                Assert.Equal(inside.Min(other => other.Type.Stop), box.Type.Stop);
                Assert.Equal(IsHindered(box, inside), isBlocked);
                Assert.DoesNotContain(ofStop, other => other.IsAbove(box));
                Assert.True(!IsHindered(box, ofStop) || ofStop.TrueForAll(other => IsHindered(other, ofStop)));
                Assert.True(inside.Remove(box));
            }

            Assert.All(inside, box => Assert.Null(box.Type.Stop));
        }, 200);

    [Fact]
    public void A_ring_of_boxes_is_opened_at_one_that_carries_nothing()
    {
        // The sill blocks the post, which blocks the beam, which lies on the plank, which lies on the sill.
        Placement sill = new("", new(2, 0, 0), new(1, 2, 1)), post = new("", new(1, 0, 0), new(1, 1, 3));
        Placement plank = new("", new(0, 1, 1), new(3, 1, 1)), beam = new("", new(0, 0, 2), new(1, 2, 1));

        Assert.Equal(
            [(1, true), (3, false), (2, false), (0, false)],
            Unloading.Order(LoadOf([(sill, 1), (post, 1), (plank, 1), (beam, 1)])));
    }

    private static bool IsHindered(PackedBox box, List<PackedBox> others) => others.Exists(other => other.IsAbove(box)
        || (other.Position.X >= box.End.X && other.Overlaps(box, Axis.Y) && other.Overlaps(box, Axis.Z)));

    /// <summary>Those of the boxes that overlap no earlier one.</summary>
    private static LoadView LoadOf(IEnumerable<(Placement At, int? Stop)> boxes)
    {
        var load = new LoadView(new Rules(), Bin, Bin.Size);
        foreach (var (at, stop) in boxes)
        {
            var box = load.Next(Cube("box") with { Stop = stop }, at.Position, at.Size);
            if (load.Boxes.All(other => Enum.GetValues<Axis>().Any(axis => !box.Overlaps(other, axis)))) load.Add(box);
        }

        return load;
    }
}
