using PackLab.Tests.Lists;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Cli;

public sealed class ListRuleCommandTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string order, fleet;

    public ListRuleCommandTests()
    {
        order = folder.Write("order.csv", """
            SKU,L (cm),W (cm),H (cm),Weight (kg),Drop no.,Tags,Uses hazard
            bread,100,100,50,100,1,Food,
            bleach,100,100,50,265,2,chemical,9
            """);
        fleet = folder.Write("fleet.csv", VehicleTests.Fleet);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_stop_is_told_judged_and_turned_off()
    {
        var blocked = Check("typical-van", breadAt: 0, "--container", "van");
        Assert.Equal(1, blocked.Code);
        Assert.Contains("of stop 2, is between the door and", blocked.Out);
        Assert.Contains("The column 'Drop no.' was read as 'stop'", blocked.Error);
        Assert.Contains("'typical-van' has typical figures, not any maker's", blocked.Error);

        Assert.Equal(0, Check("typical-van", breadAt: 200, "--container", "van").Code);
        Assert.All(["stop", "Drop no."], name =>
            Assert.Equal(0, Check("typical-van", breadAt: 0, "--container", "van", "--ignore-column", name).Code));
    }

    [Fact]
    public void A_misspelt_tag_or_capacity_in_a_problem_file_gets_a_note()
    {
        var uses = new Dictionary<string, double> { ["Plugs"] = 1 };
        var acid = Cube("acid") with { Tags = ["corosive", "wet"], Uses = uses };
        var problem = new Problem([Bin with { Capacities = new Dictionary<string, double> { ["plugs"] = 0 } }], [acid])
        {
            Rules = new() { Separate = [new("corrosive", "food")] },
        };

        string notes = Outcome.Of("solve", folder.Write("slips.json", ProblemFile.ToJson(problem))).Error;

        Assert.Contains("No box has the tag 'corrosive', and 'corosive' is not kept apart", notes);
        Assert.Contains("No box uses the capacity 'plugs', and 'Plugs' has no limit", notes);
        Assert.DoesNotContain("'wet'", notes);
    }

    [Fact]
    public void The_summary_has_each_axles_load_beside_its_limit()
    {
        // 100 kg at 250 cm and 265 kg at 150 cm, on a wheelbase of 365 cm.
        Assert.Contains(
            "axle loads 62.6 of 450 at x = -125 and 302.4 of 1100 at x = 240",
            Check("typical-van", breadAt: 200, "--container", "van").Out);
        Assert.DoesNotContain("axle", Check("20ft", breadAt: 200, "--container", "20ft").Out);
        Assert.Contains("no container 'lorry'", Check("lorry", breadAt: 200, "--container", "van").Out);
    }

    [Fact]
    public void Two_lists_share_their_capacities_and_their_ignored_columns()
    {
        Assert.Contains("use 9 of 'hazard', and the capacity is 8", Check("lorry", 200, "--containers", fleet).Out);

        var free = Check("lorry", 200, "--containers", fleet, "--ignore-column", "Capacity hazard");
        Assert.Equal(0, free.Code);
        Assert.Contains("No container has a capacity 'hazard'", free.Error);
        Assert.Contains(
            "No box uses 'hazard'", Check("lorry", 200, "--containers", fleet, "--ignore-column", "uses-hazard").Error);
    }

    [Fact]
    public void Tags_are_separated_in_any_letter_case()
    {
        var mixed = Check("20ft", 200, "--container", "20ft", "--separate", "food,Chemical");
        Assert.Equal(1, mixed.Code);
        Assert.Contains("there are both 'Food' and 'chemical'", mixed.Out);

        var slip = Check("20ft", 200, "--container", "20ft", "--separate", "food,chemcial");
        Assert.Contains(
            "no box has the tag 'chemcial', so it keeps nothing apart. Did you mean 'chemical'?", slip.Error);
    }

    [Fact]
    public void Separate_adds_every_pair_to_those_of_a_problem_file()
    {
        var own = InBin(Cube("a") with { Tags = ["a"] }) with { Rules = new() { Separate = [new("b", "a")] } };
        Assert.Equal(
            [new("b", "a"), new("a", "c"), new("b", "c"), new TagPair("c", "d")],
            Understood(Saved(own), "--separate", "a,b,c", "--separate", "c, d").Rules.Separate);
    }

    [Fact]
    public void A_lower_roof_cuts_off_the_obstacles_that_weigh_nothing()
    {
        var van = Understood(order, "--container", "van", "--max-height", "30").Containers[0];
        Assert.Equal([30, 30], van.Obstacles.Select(arch => arch.Size.Height));

        var lamp = new Obstacle(new(0, 0, 8), new(1, 1, 2));
        Assert.Empty(Understood(Under(lamp), "--max-height", "8").Containers[0].Obstacles);
        Outcome.Of("solve", Under(lamp with { Weight = 1 }), "--max-height", "8").IsRefusal("Give at least 10");

        string Under(Obstacle obstacle) => Saved(new([Bin with { Obstacles = [obstacle] }], [Cube("a")]));
    }

    [Fact]
    public void A_payload_beyond_the_axles_is_noted() => Assert.Contains(
        "axle limits of 'typical-van', which allow 1550 together",
        Check("typical-van", 200, "--container", "van", "--max-weight", "2t").Error);

    [Fact]
    public void A_shipment_that_is_too_large_is_not_blamed_on_the_units()
    {
        string list = folder.Write("large.csv", "l,w,h,qty,Keep together\n6,6,6,9,A");
        var outcome = Outcome.Of("solve", list, "--container", "10x10x10", "--work", "1");
        Assert.Equal(1, outcome.Code);
        Assert.DoesNotContain("can state its unit", outcome.Error);
    }

    [Fact]
    public void A_small_pressure_survives_a_problem_file()
    {
        string list = folder.Write("fine.csv", "l mm,w mm,h mm,kg,max pressure (kg/m2)\n600,400,200,5,123.45");
        Assert.Equal(0.00012345, Understood(list, "--container", "euro").Boxes[0].MaxPressure!.Height);
    }

    [Theory]
    [InlineData("--open height", "--open cannot move the walls of 'typical-van'")]
    [InlineData("--ignore-column stopp", "Did you mean 'stop'?")]
    [InlineData("--ignore-column SKUs", "Did you mean 'sku'?")]
    [InlineData("--separate food", "two or more different tags")]
    [InlineData("--separate food,Food", "two or more different tags")]
    [InlineData("--separate food,", "two or more different tags")]
    [InlineData("--separate food,chemical --ignore-column tags", "needs boxes with tags")]
    public void Bad_flags_are_refused(string flags, string message) =>
        Outcome.Of(["solve", order, "--container", "van", .. flags.Split(' ')]).IsRefusal(message);

    [Fact]
    public void Only_a_list_has_columns_to_ignore() =>
        Outcome.Of("solve", "BR1/1", "--ignore-column", "stop").IsRefusal("for lists of boxes or containers only");

    [Fact]
    public void Methods_names_the_rules_that_have_no_flag()
    {
        string[] lines = Outcome.Of("methods").Out.ReplaceLineEndings("\n").Split('\n');
        Assert.EndsWith(", capacities, floorOnly, separate, stop, tier", After("auto:"));
        Assert.Equal("  Handles: load, maxImbalance", After("hga:"));

        string After(string start) =>
            lines.SkipWhile(line => !line.StartsWith(start, StringComparison.Ordinal)).ElementAt(1);
    }

    /// <summary>Checks a plan with the bleach from x = 100 to 200, and the bread before or behind it.</summary>
    private Outcome Check(string container, double breadAt, params string[] flags)
    {
        string size = container switch
        {
            "typical-van" => "340, \"width\": 175, \"height\": 190",
            "20ft" => "589.8, \"width\": 235.2, \"height\": 239.3",
            _ => "430, \"width\": 210, \"height\": 220",
        };
        string plan = folder.Write("plan.json", $$"""
            { "format": "packlab-plan/1", "containers": [{ "id": "{{container}}", "length": {{size}}, "boxes": [
              { "id": "bleach", "x": 100, "y": 30, "z": 0, "length": 100, "width": 100, "height": 50 },
              { "id": "bread", "x": {{breadAt}}, "y": 30, "z": 0, "length": 100, "width": 100, "height": 50 }] }] }
            """);
        return Outcome.Of(["check", order, plan, .. flags]);
    }

    private string Saved(Problem problem) => folder.Write("own.json", ProblemFile.ToJson(problem));

    private Problem Understood(params string[] input)
    {
        var outcome = Outcome.Of(["solve", .. input, "--work", "1", "--save-problem", folder["problem.json"]]);
        Assert.True(outcome.Code < 2, outcome.Error);
        return ProblemFile.Read(folder["problem.json"]);
    }
}
