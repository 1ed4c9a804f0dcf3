using System.Text.Json;
using CsCheck;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class RealLoadFileTests
{
    /// <summary>A piece of the fixture, what it becomes, and the refusal. The schema must refuse these too.</summary>
    public static TheoryData<string, string, string> Mistakes => new()
    {
        { "\"minQuantity\": 2", "\"minQuantity\": -1", "box 'drum': minQuantity must be from 0 to 4, not -1." },
        { "\"minQuantity\": 2", "\"minQuantity\": 1.5", "boxes[0].minQuantity: expected a whole number" },
        { "\"stop\": 2", "\"stop\": 0", "box 'tray': stop must be from 1 to" },
        { "\"stop\": 2", "\"stop\": \"Leeds\"", "boxes[1].stop: expected a number" },
        { "\"tier\": 1", "\"tier\": -1", "box 'tray': tier must be from 0 to" },
        { "\"tier\": 1", "\"tier\": 0.5", "boxes[1].tier: expected a whole number" },
        { "\"floorOnly\": true", "\"floorOnly\": 1", "boxes[0].floorOnly: expected true or false" },
        { "0.75", "-0.75", "box 'drum': maxPressure must be from 0 to" },
        { "0.75", "\"0.75\"", "boxes[0].maxPressure: expected a number, without quotes" },
        { "0.75", "[1, 2, 3]", "boxes[0].maxPressure: expected a number, or one for each side as in { \"length\"" },
        { "0.2", "-0.2", "box 'tray': maxPressure must be from 0 to" },
        { "\"height\": 0.4", "\"heigth\": 0.4", "maxPressure.heigth: there is no such field. Did you mean 'height'?" },
        { "\"bakery\"", "\" \"", "box 'tray': shipment is empty. Give a name, or leave it out." },
        { "\"bakery\"", "17", "boxes[1].shipment: expected text in quotes" },
        { "[\"food\"]", "\"food\"", "boxes[1].tags: expected a list" },
        { "\"liquid\"", "\"\"", "box 'drum': a tag is empty." },
        { "1.25", "-1", "box 'drum': uses.hazard must be from 0 to" },
        { "{ \"hazard\": 1.25 }", "{ \"\": 1 }", "box 'drum': a name in uses is empty." },
        { "{ \"hazard\": 1.25 }", "[\"hazard\"]", "boxes[0].uses: expected an object" },
        { "\"plugs\": 1.5", "\"plugs\": -1", "container 'van': capacities.plugs must be from 0 to" },
        { "\"plugs\": 1.5", "\"plugs\": null", "containers[0].capacities.plugs: expected a number" },
        { "\"plugs\"", "\" \"", "container 'van': a name in capacities is empty." },
        { "{ \"x\": -6, \"maxLoad\": 150 }, ", "", "container 'van': axles must be two, not 1." },
        { "320 }", "320 }, { \"x\": 27, \"maxLoad\": 1 }", "container 'van': axles must be two, not 3." },
        { "150", "-150", "container 'van': an axle's maxLoad must be from 0 to" },
        { "\"x\": -6", "\"x\": -1e9", "container 'van': an axle's x must be from" },
        { "\"x\": -6, ", "", "containers[0].axles[0]: the field 'x' is missing." },
        { "\"x\": 20", "\"x\": -1", "obstacle 1: along x it runs from -1 to 7, and must lie within 0 to 30." },
        { "\"z\": 12, ", "", "containers[0].obstacles[1]: the field 'z' is missing." },
        { "\"width\": 2,", "\"width\": 0,", "container 'van', obstacle 1: width must be from" },
        { "\"weight\": 35", "\"weight\": -35", "container 'van', obstacle 2: weight must be from 0 to" },
        { "\"weight\": 35", "\"maxLoad\": 35", "containers[0].obstacles[1].maxLoad: there is no such field." },
        { "\"count\": 2", "\"open\": [\"height\"]", "open sides cannot go together with obstacles." },
        { "[[\"food\", \"acid\"]]", "[\"food\", \"acid\"]", "rules.separate[0]: expected a pair of tags, as in" },
        { "\"acid\"]]", "\"acid\", \"fuel\"]]", "rules.separate[0]: expected a pair of tags, as in" },
        { "\"acid\"]]", "\"food\"]]", "separate: a pair needs two different tags, not 'food' twice." },
        { "\"acid\"]]", "\"\"]]", "separate: a tag is empty." },
    };

    [Fact]
    public void A_version_1_file_opens_with_every_field_of_real_loads()
    {
        var van = new Container("van", 30, 16, 15)
        {
            Count = 2,
            MaxWeight = 400,
            Capacities = new Dictionary<string, double> { ["hazard"] = 3, ["plugs"] = 1.5 },
            Axles = [new(-6, 150), new(24, 320)],
            Obstacles =
            [
                new(new(20, 0, 0), new(8, 2, 3)),
                new(new(0, 4, 12), new(4, 8, 2.5)) { Weight = 35, Fragile = true },
            ],
        };
        var drum = new Box("drum", 5, 5, 7) { Quantity = 4, Weight = 60, MinQuantity = 2, FloorOnly = true };
        var tray = new Box("tray", 6, 4, 1) { Quantity = 3, Weight = 2, Stop = 2, Tier = 1 };
        var uses = new Dictionary<string, double> { ["hazard"] = 1.25 };
        Box[] boxes =
        [
            drum with { MaxPressure = 0.75, Tags = ["acid", "liquid"], Uses = uses },
            tray with { MaxPressure = new(0.1, 0.2, 0.4), Shipment = "bakery", Tags = ["food"] },
        ];
        var expected = new Problem([van], boxes)
        {
            Name = "real loads",
            Objectives = [Objective.Load, Objective.Deviation],
            Rules = new() { Separate = [new("food", "acid")] },
        };
        Assert.Equal(expected, ProblemFile.Read(Fixture.RealLoads));
    }

    [Fact]
    public void A_problem_comes_back_as_it_was_written() =>
        Gen.Select(Gen.Int, Gen.String[Gen.Char['\0', '\uD7FF'], 0, 8]).ForAll(
            (seed, text) =>
            {
                var problem = new RandomCase(seed, realLoads: true).Problem.WithBoxes(box => box with
                {
                    Tags = [.. box.Tags.Select(tag => tag + text)],
                    Uses = box.Uses.ToDictionary(pair => pair.Key + text, pair => pair.Value / 3),
                });
                var read = ProblemFile.Parse(ProblemFile.ToJson(problem));
                Assert.Equal((problem, problem.GetHashCode()), (read, read.GetHashCode()));
            },
            cases: 500);

    [Theory]
    [InlineData(2.0, 2.0, 2.0, "2")]
    [InlineData(2.0, 2.0, 3.0, """{"length": 2, "width": 2, "height": 3}""")]
    [InlineData(null, null, 0.0, """{"height": 0}""")]
    [InlineData(null, null, null, "{}")]
    public void A_pressure_is_a_number_only_if_all_sides_have_it(double? x, double? y, double? z, string written)
    {
        var problem = InBin(Cube("a") with { MaxPressure = new(x, y, z) });
        Assert.Contains($"\"maxPressure\": {written}}}", ProblemFile.ToJson(problem));
        Assert.Equal(problem, ProblemFile.Parse(ProblemFile.ToJson(problem)));
    }

    [Fact]
    public void A_change_to_any_field_makes_another_problem()
    {
        (string, string)[] changes =
        [
            ("\"minQuantity\": 2", "\"minQuantity\": 3"), ("\"stop\": 2", "\"stop\": 3"),
            ("\"tier\": 1", "\"tier\": 2"), ("0.75", "0.5"),
            ("\"floorOnly\": true", "\"floorOnly\": false"), ("0.2", "0.3"), ("bakery", "dairy"), ("liquid", "solid"),
            ("1.25", "1"), ("plugs", "sockets"), ("1.5", "2"), ("-6", "-7"), ("320", "321"), ("\"x\": 20", "\"x\": 21"),
            ("35", "36"), ("\"fragile\": true", "\"fragile\": false"), ("\"acid\"]]", "\"fuel\"]]"),
        ];
        var problem = ProblemFile.Read(Fixture.RealLoads);
        Assert.All(changes, change => Assert.NotEqual(problem, Edited(change.Item1, change.Item2)));
    }

    [Fact]
    public void A_record_keeps_a_copy_of_what_it_was_given()
    {
        var (tags, uses) = (new List<string> { "food" }, new Dictionary<string, double> { ["hazard"] = 1 });
        var box = Cube("a") with { Tags = tags, Uses = uses };
        (tags[0], uses["hazard"]) = ("acid", 2);
        Assert.Equal(("food", 1), (box.Tags[0], box.Uses["hazard"]));
    }

    [Theory]
    [InlineData("\"hazard\": 3, \"plugs\": 1.5", "\"plugs\": 1.5, \"hazard\": 3")]
    [InlineData("0.75", "{ \"height\": 0.75, \"width\": 0.75, \"length\": 0.75 }")]
    [InlineData("\"floorOnly\": true", "\"floorOnly\": true, \"stop\": null, \"tier\": 0, \"shipment\": null")]
    [InlineData("\"stop\": 2", "\"stop\": 2.0, \"uses\": {}, \"minQuantity\": 0")]
    public void Harmless_habits_change_nothing(string piece, string replacement) =>
        Assert.Equal(ProblemFile.Read(Fixture.RealLoads), Edited(piece, replacement));

    [Theory]
    [MemberData(nameof(Mistakes))]
    [InlineData("\"minQuantity\": 2", "\"minQuantity\": 5", "box 'drum': minQuantity must be from 0 to 4, not 5.")]
    [InlineData("\"x\": -6", "\"x\": 24", "container 'van': its two axles are at the same x.")]
    [InlineData("\"z\": 12", "\"z\": 13", "obstacle 2: along z it runs from 13 to 15.5, and must lie within 0 to 15.")]
    [InlineData("0, \"y\": 4, \"z\": 12", "17, \"y\": 1, \"z\": 2", "container 'van': obstacles 1 and 2 overlap.")]
    [InlineData("plugs", "hazard", "containers[0].capacities.hazard: it is given twice.")]
    public void A_mistake_is_refused_by_place_and_remedy(string piece, string replacement, string message) =>
        Assert.Contains(message, RefusalOf(() => Edited(piece, replacement)));

    [Fact]
    public void Obstacles_are_not_mistaken_for_cuts_that_meet()
    {
        var whole = new Obstacle(new(0, 0, 0), Bin.Size);
        var full = Bin with { Cuts = [new(Corner.TopLeft, 2, 2)], Obstacles = [whole] };
        var problem = new Problem([full], [Cube("a")]);
        Assert.Equal(problem, ProblemFile.Parse(ProblemFile.ToJson(problem)));
        Assert.Contains(
            "obstacles 1 and 2 overlap",
            RefusalOf(() => Bounds.Of(problem with { Containers = [full with { Obstacles = [whole, whole] }] })));
    }

    [Fact]
    public void A_plan_file_has_the_axle_loads_and_no_obstacles()
    {
        var problem = ProblemFile.Read(Fixture.RealLoads);
        var plan = problem.Containers[0].Holding(problem.Boxes[0].At(6.5, 0, 0), problem.Boxes[0].At(6.5, 5, 0));
        string json = PlanFile.ToJson(new Result(problem, plan, new RunRecord { Method = "given" }));
        Assert.Equal(plan, PlanFile.Parse(json));

        // The drums are midway between the axles, and the cooler 8 behind the first of two that are 30 apart.
        var figures = JsonElement.Parse(json).GetProperty("containers")[0].GetProperty("figures");
        var loads = figures.GetProperty("axleLoads");
        Assert.Equal(60 + 35 * 22 / 30.0, loads[0].GetDouble(), 1e-6);
        Assert.Equal(60 + 35 * 8 / 30.0, loads[1].GetDouble(), 1e-6);
    }

    private static Problem Edited(string piece, string replacement) =>
        ProblemFile.Parse(Fixture.Edited(Fixture.RealLoads, piece, replacement));
}
