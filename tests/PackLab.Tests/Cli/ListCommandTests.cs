namespace PackLab.Tests.Cli;

public sealed class ListCommandTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string order;

    public ListCommandTests() => order = folder.Write(
        "order.csv", "SKU,Length (cm),Width (cm),Height (cm),Qty,Weight (kg),Colour\n=1+1,60,40,50,9,10,red\n");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("1.2x0.8x1", "No box fits")]
    [InlineData("1200x800x1000", "The boxes fill under 1%")]
    [InlineData("120x80x100", null)]
    public void A_container_of_the_wrong_scale_is_noted(string size, string? doubt)
    {
        string told = Outcome.Of("solve", order, "--container", size, "--work", "50").Error;

        Assert.Equal(doubt is not null, told.Contains("can state its unit"));
        if (doubt is not null) Assert.Contains($"{doubt}: container", told);
    }

    [Fact]
    public void A_list_is_packed_written_out_and_checked()
    {
        string[] input = [order, "--container", "120x80x100"];
        var solved = Outcome.Of(
            ["solve", .. input, "--work", "50", "--out", folder["p.json"], "--csv", folder["p.csv"], "--xlsx",
                folder["p.xlsx"]]);

        Assert.Equal(0, solved.Code);
        Assert.Contains("9 of 9 in 2 containers", solved.Out);
        Assert.Contains("Unused columns: 'Colour'.", solved.Error);
        Assert.Equal(
            9, File.ReadLines(folder["p.csv"]).Count(line => line.Contains(",'=1+1,", StringComparison.Ordinal)));
        Assert.True(File.Exists(folder["p.xlsx"]));
        Assert.Equal(0, Outcome.Of(["check", .. input, folder["p.json"]]).Code);
        Assert.Equal(1, Outcome.Of(["check", .. input, "--single-layer", folder["p.json"]]).Code);
    }

    [Theory]
    [InlineData("120x80x100", 120, 100, null)]
    [InlineData("1.1 × 0.8 × 1 m", 110, 100, null)]
    [InlineData("48x40x60in", 121.92, 152.4, null)]
    [InlineData("20 FT", 589.8, 239.3, 28_200.0)]
    [InlineData("euro", 120, 165, 1500.0)]
    public void Containers_are_converted_to_the_lists_units(string name, double length, double height, double? payload)
    {
        var container = Assert.Single(Understood(order, "--container", name).Containers);
        Assert.Equal((length, height, payload), (container.Length, container.Height, container.MaxWeight));
    }

    [Fact]
    public void A_ulds_walls_and_zone_are_converted_with_it()
    {
        var uld = Understood(order, "--container", "ld1").Containers[0];
        Assert.Equal(
            (new Cut(Corner.BottomLeft, 77.5, 82.6), new Interval(0, 86.4)), (uld.Cuts[0], uld.CenterOfGravity!.Z));
    }

    [Fact]
    public void A_list_of_containers_brings_its_counts_costs_and_payloads()
    {
        string vans = folder.Write("vans.csv",
            "Name;L (m);W (m);H (m);Available;Price;Payload (t)\nvan;3,2;1,7;1,8;2;€ 90;1,1\nbox;1;1;1;;5;");
        var problem = Understood(order, "--containers", vans);

        Assert.Equal(
            [new("van", 320, 170, 180) { Count = 2, Cost = 90, MaxWeight = 1100 },
                new Container("box", 100, 100, 100) { Cost = 5 }],
            problem.Containers);
        Assert.Equal([Objective.Cost, Objective.Size], problem.Objectives);
        Outcome.Of("solve", order, "--containers", vans, "--csv", vans).IsRefusal("would overwrite");
    }

    [Fact]
    public void Support_is_on_for_lists_until_flags_change_it()
    {
        Assert.Equal(new Support { Area = 0.7 }, Rules().Support);
        Assert.Null(Rules("--support", "off").Support);
        Assert.Equal(new Support { Corners = 4 }, Rules("--corners", "4").Support);
        Assert.Equal(new Support { Area = 0.85, Gap = 1 }, Rules("--support", "85%", "--gap", "10mm").Support);
        Assert.Equal(new MomentLimits(0.5, 0.5), Rules("--max-imbalance", "0.5").MaxImbalance);

        Rules Rules(params string[] flags) => Understood([order, "--container", "euro", .. flags]).Rules;
    }

    [Fact]
    public void Flags_limit_every_container_and_box()
    {
        var problem = Understood(
            order, "--container", "euro", "--container", "120x80x100", "--max-height", "2m", "--max-weight", "0.5t",
            "--count", "3", "--upright", "--open", "height");

        Assert.Equal([200, 100], problem.Containers.Select(one => one.Height));
        Assert.All(problem.Containers, one =>
            Assert.Equal((500, 3, Sides.Height), (one.MaxWeight, one.Count, one.Open)));
        Assert.Equal(Sides.Height, problem.Boxes[0].Vertical);
    }

    [Fact]
    public void A_list_without_units_needs_one_for_a_container_that_has_one()
    {
        string bare = folder.Write("bare.csv", "l,w,h,weight\n20,20,20,5");
        Outcome.Of("solve", bare, "--container", "20ft").IsRefusal("give --unit");

        var problem = Understood(bare, "--container", "us-pallet", "--unit", "inches");
        Assert.Equal((new Units("in", "lb"), 48), (problem.Units, problem.Containers[0].Length));
    }

    [Theory]
    [InlineData("", "order.csv: this is a list of boxes. Say what they go in")]
    [InlineData("--container 40fr", "Did you mean '40ft'?")]
    [InlineData("--container 120x80", "neither a size such as 120x80x100")]
    [InlineData("--container 1,200x800x900", "ambiguous")]
    [InlineData("--container 120x0x100", "width must be from")]
    [InlineData("--container euro --support 70", "as in 0.7 or 70%")]
    [InlineData("--container euro --unit yard", "'yard' is not a unit of length")]
    [InlineData("--container euro --max-weight 5cm", "cm is not a unit of weight")]
    [InlineData("--container PA --max-height 100", "slanted roof")]
    public void Bad_flags_are_refused(string flags, string message) =>
        Outcome.Of(["solve", order, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).IsRefusal(message);

    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        using (var file = File.Create(folder["huge.csv"])) file.SetLength(TextFile.MaxBytes + 1);
        Outcome.Of("solve", folder["huge.csv"], "--container", "euro").IsRefusal("larger than the limit of 256 MB");
    }

    private Problem Understood(params string[] input)
    {
        var outcome = Outcome.Of(["solve", .. input, "--work", "1", "--save-problem", folder["problem.json"]]);
        Assert.True(outcome.Code < 2, outcome.Error);
        return ProblemFile.Read(folder["problem.json"]);
    }
}
