using System.Text.Json;
using CsCheck;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class PlanFileTests
{
    public static TheoryData<string, string, string> Mistakes => new()
    {
        { "plan/1", "plan/2", "Update PackLab" },
        { "\"x\": 10, ", "", "containers[0].boxes[1]: the field 'x' is missing. Add it." },
        { "\"x\": 10", "\"x\": \"NaN\"", "containers[0].boxes[1].x: expected a number" },
        { "\"length\": 20", "\"lenght\": 20", "'length' is missing. Did you mean 'length' for 'lenght'?" },
        { "\"x\": 10", "\"X\": 10", "boxes[1]: the field 'x' is missing. Did you mean 'x' for 'X'?" },
        { "\"format\"", "\"fromat\"", "Did you mean 'format' for 'fromat'?" },
        { "\"quantity\": 1", "\"quantity\": -1", "unpacked[0].quantity: expected 0 or more" },
    };

    [Fact]
    public void A_version_1_file_opens_and_is_valid()
    {
        var plan = PlanFile.Read(Fixture.Plan);
        Assert.Equal(new Placement("crate", new(10, 2.5, 0), new(6, 5, 2.5)), plan.Loads[0].Boxes[1]);
        Assert.Equal([new Unpacked("crate", 1, "no place was found")], plan.Unpacked);
        Assert.Empty(Checker.Check(ProblemFile.Read(Fixture.Problem), plan));
    }

    [Fact]
    public void Fields_that_other_tools_add_are_ignored() => Assert.Equal(
        PlanFile.Read(Fixture.Plan),
        PlanFile.Parse(Fixture.Edited(Fixture.Plan, "\"id\"", "\"colour\": [1], \"figures\": 7, \"id\"")));

    [Theory]
    [MemberData(nameof(Mistakes))]
    [InlineData("\"height\": 12", "\"height\": 1e308", "containers[0].height: expected a number from -1e100 to 1e100")]
    public void A_mistake_is_refused_by_its_place(string piece, string replacement, string message) =>
        Assert.Contains(message, RefusalOf(() => PlanFile.Parse(Fixture.Edited(Fixture.Plan, piece, replacement))));

    [Fact]
    public void A_plan_comes_back_as_it_was_written() => Gen.Select(Gen.Int, Gen.Double[-1e6, 1e6]).ForAll(
        (seed, x) =>
        {
            var drawn = new RandomCase(seed);
            var plan = new Plan([.. drawn.Plan.Loads, new Load(Bin, [Cube("a").At(x, x / 3, 0)])]);
            var result = Scripted.Returning(plan, drawn.Problem);
            Assert.Equal(plan, PlanFile.Parse(PlanFile.ToJson(plan)));
            Assert.Equal(result.Plan, PlanFile.Parse(PlanFile.ToJson(result)));
        },
        cases: 300);

    [Fact]
    public void A_stored_result_comes_back_with_its_whole_run()
    {
        var problem = ProblemFile.Read(Fixture.Problem);
        var result = new Scripted(context =>
        {
            context.Report(1, double.NegativeInfinity);
            context.Report(5_000_000_000, 84, ("mean", 0.1), ("spread", double.NaN));
            context.Record("decodes", 12);
            context.ProveBound(Objective.Load, 100);
            context.Explain("Stopped early.");
            return PlanFile.Read(Fixture.Plan);
        }).Solve(problem, new Budget { Seed = -7 });

        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream)) PlanWriter.Write(result).WriteTo(writer);
        var restored = PlanFile.ReadResult(JsonElement.Parse(stream.ToArray()), problem);

        Assert.Equal(PlanFile.ToJson(result), PlanFile.ToJson(restored));
        Assert.Equal([1.0, 3, null, "x"], restored.Parameters.Values);
        Assert.Equal((result.Time, -7, "Stopped early."), (restored.Time, restored.Seed, restored.Message));
        Assert.Equal((100, 12), (restored.Bounds[Objective.Load], restored.Statistics["decodes"]));
        Assert.Equal((5_000_000_000, double.NaN), (restored.Trace[1].Step, restored.Trace[1].Measures["spread"]));
    }

    [Fact]
    public void The_file_of_an_invalid_plan_says_so()
    {
        var box = Cube("a") with { Quantity = 2 };
        var result = Scripted.Returning(Bin.Holding(box.At(0, 0, 0), box.At(1, 0, 0)), InBin(box));
        var json = JsonElement.Parse(PlanFile.ToJson(result));
        var violation = json.GetProperty("violations")[0];
        Assert.Equal("invalid", json.GetProperty("status").GetString());
        Assert.Equal("[0, 1]", violation.GetProperty("boxes").GetRawText());
        Assert.Equal(4, violation.GetProperty("amount").GetDouble());
        Assert.Equal(1.6, json.GetProperty("figures").GetProperty("fill").GetDouble());
    }
}
