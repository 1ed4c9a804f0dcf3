using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class BinPackingFileTests
{
    private const string Two = " 1 1 2\n3 10 20 30\n1 2 3\n4 5 6\n1 2 3\n 2 1 1\n1 10 10 10\n7 8 9\n\n";

    [Fact]
    public void Equal_boxes_become_one_type_that_cannot_turn()
    {
        var problems = MartelloPisingerVigoFile.Parse(Two);
        Assert.Equal(["1", "2"], problems.Select(problem => problem.Name));
        Assert.Equal(new Size(10, 20, 30), problems[0].Containers[0].Size);
        Assert.Equal([2, 1], problems[0].Boxes.Select(box => box.Quantity));
        Assert.Equal([new Size(1, 2, 3)], problems[0].Boxes[0].Orientations());
        Assert.True(MartelloPisingerVigoFile.Recognises(Two));
    }

    [Theory]
    [InlineData("7 8 9", "", "the file ends before the three sides of box 1 of 1")]
    [InlineData("4 5 6", "4 5", "line 4: expected the three sides of box 2 of 3")]
    [InlineData("4 5 6", "4 0 6", "instance 1, from line 1")]
    public void A_mistake_is_refused_by_its_line(string piece, string replacement, string message) =>
        Assert.Contains(message, RefusalOf(() => MartelloPisingerVigoFile.Parse(Two.Replace(piece, replacement))));

    [Fact]
    public void The_public_sets_are_whole_and_their_bounds_below_the_best_plans()
    {
        OutsideData.File("bin-packing/thpack9.txt");
        var (classes, ivancic) = (Instances.MartelloPisingerVigoSet(), Instances.IvancicSet());
        Assert.Equal((320, "mpv/8/200/10", 47), (classes.Count, classes[^1].Name, ivancic.Count));
        Assert.InRange(classes.Sum(problem => Bounds.Of(problem)[Objective.Cost]), 9000, 9766);
        Assert.InRange(ivancic.Sum(problem => Bounds.Of(problem)[Objective.Cost]), 655, 689);
    }
}
