using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class PalletFileTests
{
    private const string Elhedhli =
        "300\t200\t100\t5\t900\t0\t0\tFULL\t2\t17\n90\t80\t70\t6\t250\t3\t8\tCORNERS\t1\t4\n";
    private const string Libe = "bin 800,1200,2000\nbox 0,30,20,10\nbox 1,9,8,7\nbox 2,30,20,10\n";

    [Theory]
    [InlineData("\t")]
    [InlineData(";")]
    [InlineData(" ")]
    public void Elhedhlis_rows_are_upright_types(string separator)
    {
        var problem = ElhedhliFile.Parse(Elhedhli.Replace("\t", separator));

        Assert.Equal(new Container("pallet", 1200, 800, 2055), Assert.Single(problem.Containers));
        Assert.Equal(new("17", 300, 200, 100) { Weight = 5, Quantity = 2, Vertical = Sides.Height }, problem.Boxes[0]);
        Assert.Equal((3, new Rules()), (problem.BoxCount, problem.Rules));
    }

    [Theory]
    [InlineData(",")]
    [InlineData(";")]
    [InlineData(" ")]
    public void Libes_equal_boxes_are_one_type_that_needs_support(string separator)
    {
        var problem = LibeFile.Parse(Libe.Replace(",", separator).Replace("box 2", "box\u00A02"));

        Assert.Equal(new Container("pallet", 800, 1200, 2000), Assert.Single(problem.Containers));
        Assert.Equal(new("0", 30, 20, 10) { Quantity = 2, Vertical = Sides.Height }, problem.Boxes[0]);
        Assert.Equal((3, new Support { Area = 0.7, Gap = 10 }), (problem.BoxCount, problem.Rules.Support));
    }

    [Fact]
    public void A_refusal_names_the_line()
    {
        Assert.StartsWith("line 2: the depth", RefusalOf(() => ElhedhliFile.Parse(Elhedhli.Replace("80", "8.5"))));
        Assert.StartsWith("line 3: expected 'box", RefusalOf(() => LibeFile.Parse(Libe.Replace(",8,", ","))));
    }

    [Theory]
    [InlineData(Elhedhli, true, false)]
    [InlineData("\t300\t200\t100\t5,000\t900\t0\t0\tFULL\t2\t17", true, false)]
    [InlineData(Libe, false, true)]
    [InlineData("1200;800;1000;797;0;0;1;0;0", false, false)]
    [InlineData("{ \"name\": \"bin\" }", false, false)]
    public void A_file_is_known_by_its_content(string text, bool elhedhli, bool libe) =>
        Assert.Equal((elhedhli, libe), (ElhedhliFile.Recognises(text), LibeFile.Recognises(text)));

    [Fact]
    public void Without_data_the_sets_are_empty() =>
        Assert.Empty(Instances.ElhedhliSet(DataFolder.None).Concat(Instances.LibeSet(DataFolder.None)));

    [Fact]
    public void The_public_sets_are_read_whole()
    {
        OutsideData.File("pallets/elhedhli/n200-class1.txt");
        OutsideData.File("pallets/libe/instance-0.test");
        var (elhedhli, libe) = (Instances.ElhedhliSet(), Instances.LibeSet());

        Assert.Equal((12, 80, 8140), (elhedhli.Count, libe.Count, libe.Sum(order => order.BoxCount)));
        Assert.All(elhedhli, order => Assert.StartsWith($"elhedhli/{order.BoxCount}/", order.Name));
    }
}
