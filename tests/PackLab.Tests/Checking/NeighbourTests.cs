using CsCheck;
using PackLab.Geometry;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

/// <summary>The trees that find neighbours, against looking at every pair.</summary>
public class NeighbourTests
{
    private static readonly Gen<Placement[]> Heaps = Gen.Select(Gen.Int[0, 12].Array[3], Gen.Int[1, 4].Array[3])
        .Select((at, size) => new Box("a", size[0], size[1], size[2]).At(at[0], at[1], at[2])).Array[1, 120];

    [Fact]
    public void Contacts_are_those_of_all_pairs() => Gen.Select(Heaps, Gen.Int[0, 2]).ForAll((boxes, gap) =>
    {
        var contacts = new Contacts(boxes, gap);
        int[] all = [.. Enumerable.Range(0, boxes.Length)];
        Assert.All(all, a => Assert.Equal(
            all.Where(b => InLine(boxes[a], boxes[b]) && boxes[a].Position.Z - boxes[b].End.Z is >= 0 and var drop
                && drop <= gap),
            contacts.Below(a).Select(contact => contact.Box).Order()));
        Assert.Equal(
            from a in all
            from b in all
            where a < b && InLine(boxes[a], boxes[b]) && Meet(boxes[a], boxes[b], Axis.Z)
            select (a, b),
            contacts.Overlaps.Select(pair => (pair.First, pair.Second)).Order());
    });

    [Fact]
    public void The_covered_area_counts_each_cell_once() => Heaps.ForAll(boxes => Assert.Equal(
        Enumerable.Range(0, 256).Select(cell => new Box("", 1, 1, 1).At(cell % 16, cell / 16, 0))
            .Count(cell => boxes.Any(at => InLine(at, cell))),
        CoveredArea.Of([.. boxes.Select(at => new Patch(at.Position.X, at.End.X, at.Position.Y, at.End.Y))])));

    [Fact]
    public void Each_box_settles_on_the_highest_before_it() => Heaps.ForAll(boxes =>
    {
        var apart = boxes.Select((at, index) => at with { Position = at.Position with { Z = 5 * index } });
        var settled = Gravity.Settle(Bin, apart).Boxes;
        Assert.All(settled, (at, index) => Assert.Equal(
            settled.Take(index).Where(lower => InLine(at, lower)).Select(lower => lower.End.Z).DefaultIfEmpty().Max(),
            at.Position.Z));
    });

    [Fact]
    public void The_cage_ends_at_the_highest_top()
    {
        var box = new Box("a", 5, 10, 2) { Quantity = 3 };
        var plan = new Plan([new Load(Bin, [box.At(0, 0, 0)]), new Load(Bin, [box.At(0, 0, 0), box.At(5, 0, 0)])]);
        var figures = Figures.Of(InBin(box), plan);
        Assert.Equal((50, 75), (figures.Loads[0].CageRatio, figures.CageRatio));
    }

    private static bool InLine(Placement a, Placement b) => Meet(a, b, Axis.X) && Meet(a, b, Axis.Y);

    private static bool Meet(Placement a, Placement b, Axis axis) =>
        a.Position[axis] < b.End[axis] && b.Position[axis] < a.End[axis];
}
