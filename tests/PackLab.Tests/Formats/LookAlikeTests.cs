using PackLab.Studies;

namespace PackLab.Tests.Formats;

public class LookAlikeTests
{
    [Theory]
    [InlineData(10, 77, 769)]
    [InlineData(20, 47, 933)]
    [InlineData(50, 19, 798)]
    public void The_hundred_boxes_meet_table_1(int ratio, double lightest, double heaviest)
    {
        var problem = Instances.HundredBoxes(ratio);
        var boxes = problem.Boxes;

        Assert.Equal(100, problem.BoxCount);
        Assert.Distinct(boxes.Select(box => (box.Length, box.Width, box.Height)));
        Assert.Equal((133_584, 2_656_080), (boxes.Min(box => box.Volume), boxes.Max(box => box.Volume)));
        Assert.Equal((lightest, heaviest), (boxes.Min(box => box.Weight), boxes.Max(box => box.Weight)));
        Assert.Equal(1, boxes.Sum(box => box.Volume) / 85_417_800, tolerance: 1e-4);
        Assert.Equal(new Size(1200, 233, 235), problem.Containers.Single().Size);
        Assert.Equal(Instances.HundredBoxes(20).Boxes.Select(box => box.Volume), boxes.Select(box => box.Volume));
        Assert.Equal(problem, Instances.Named(problem.Name));
    }

    [Fact]
    public void The_sets_of_DS1_meet_table_9()
    {
        var printed = Published.Table("balanced-container/table-9").Rows;
        for (int row = 0; row < 10; row++)
        {
            var problem = Instances.Named(printed[row].GetAs<string>("instance"));
            var boxes = problem.Copies();

            Assert.Equal((5, 230), (problem.Boxes.Count, boxes.Length));
            Assert.Equal((55_000, 2_871_000), (boxes.Min(box => box.Volume), boxes.Max(box => box.Volume)));
            Assert.Equal(1, boxes.Sum(box => box.Volume) / printed[row].GetAs<double>("volume"), tolerance: 1e-4);
            Assert.Equal(1000 * printed[row].GetAs<double>("weight"), boxes.Sum(box => box.Weight), tolerance: 0.5);
            Assert.Equal(new Size(1200, 233, 265), problem.Containers.Single().Size);
        }
    }

    [Theory]
    [InlineData("hundred/30", "10, 20 and 50")]
    [InlineData("DS1/0", "1 to 10")]
    [InlineData("DS1/11", "1 to 10")]
    public void A_set_that_the_paper_lacks_is_refused(string name, string hint) =>
        Assert.Contains(hint, Assert.Throws<InputException>(() => Instances.Named(name)).Message);
}
