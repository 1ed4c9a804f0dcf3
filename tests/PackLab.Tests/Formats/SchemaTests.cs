using System.Text.Json;
using Json.Schema;
using PackLab.Tests.Fronts;

namespace PackLab.Tests.Formats;

public class SchemaTests
{
    private static readonly JsonSchema
        ProblemSchema = JsonSchema.FromFile(Fixture.Named("problem.schema.json")),
        PlanSchema = JsonSchema.FromFile(Fixture.Named("plan.schema.json")),
        FrontSchema = JsonSchema.FromFile(Fixture.Named("front.schema.json"));

    [Fact]
    public void The_fixtures_meet_the_schemas()
    {
        Assert.True(Meets(ProblemSchema, File.ReadAllText(Fixture.Problem)));
        Assert.True(Meets(ProblemSchema, File.ReadAllText(Fixture.RealLoads)));
        Assert.True(Meets(PlanSchema, File.ReadAllText(Fixture.Plan)));
    }

    [Fact]
    public void What_is_written_meets_the_schemas()
    {
        foreach (var drawn in Enumerable.Range(0, 100).Select(seed => new RandomCase(seed)))
        {
            var result = new Scripted(context =>
            {
                context.Report(1, double.PositiveInfinity, ("mean", 2));
                return drawn.Plan;
            }).Solve(drawn.Problem);
            Assert.True(Meets(ProblemSchema, ProblemFile.ToJson(drawn.Problem)));
            Assert.True(Meets(PlanSchema, PlanFile.ToJson(drawn.Plan)));
            Assert.True(Meets(PlanSchema, PlanFile.ToJson(result)));
        }
    }

    [Fact]
    public void What_is_written_of_real_loads_meets_the_schemas()
    {
        foreach (var drawn in Enumerable.Range(0, 100).Select(seed => new RandomCase(seed, realLoads: true)))
        {
            var result = new Result(drawn.Problem, drawn.Plan, new RunRecord { Method = "given" });
            Assert.True(Meets(ProblemSchema, ProblemFile.ToJson(drawn.Problem)));
            Assert.True(Meets(PlanSchema, PlanFile.ToJson(result)));
        }
    }

    [Fact]
    public void Weights_limits_and_fronts_meet_the_schemas()
    {
        string front = Fixture.Named("weighted.front.json");
        var weighted = FrontTests.Dented with { Weights = [1, 2], Normalise = true };
        Assert.True(Meets(ProblemSchema, File.ReadAllText(Fixture.Named("weighted.problem.json"))));
        Assert.True(Meets(PlanSchema, PlanFile.ToJson(new Menu().Solve(weighted))));
        Assert.True(Meets(FrontSchema, FrontFile.ToJson(new Menu().SolveFront(weighted))));
        Assert.True(Meets(FrontSchema, File.ReadAllText(front)));
        Assert.False(Meets(FrontSchema, Fixture.Edited(front, "\"z\": 2, ", "")));
    }

    [Fact]
    public void Every_unit_comes_back_and_meets_the_schemas()
    {
        var all = Units.Millimetres.Keys.Select(length => new Units(length))
            .Concat(Units.Grams.Keys.Select(weight => new Units(Weight: weight))).Append(new("in", "lb"));
        foreach (var units in all)
        {
            var problem = Sketch.InBin(Sketch.Cube("a")) with { Units = units };
            string json = ProblemFile.ToJson(problem), plan = PlanFile.ToJson(Scripted.Returning(Plan.Empty, problem));
            Assert.Equal(units, ProblemFile.Parse(json).Units);
            Assert.True(Meets(ProblemSchema, json) && Meets(PlanSchema, plan));
            Assert.True(JsonElement.DeepEquals(
                JsonElement.Parse(json).GetProperty("units"), JsonElement.Parse(plan).GetProperty("units")));
        }
    }

    [Theory]
    [MemberData(nameof(ProblemFileTests.Mistakes), MemberType = typeof(ProblemFileTests))]
    public void The_problem_schema_refuses_what_the_reader_does(string piece, string replacement, string cause) =>
        Assert.False(Meets(ProblemSchema, Fixture.Edited(Fixture.Problem, piece, replacement)), cause);

    [Theory]
    [MemberData(nameof(RealLoadFileTests.Mistakes), MemberType = typeof(RealLoadFileTests))]
    public void The_problem_schema_refuses_the_same_real_loads(string piece, string replacement, string cause) =>
        Assert.False(Meets(ProblemSchema, Fixture.Edited(Fixture.RealLoads, piece, replacement)), cause);

    [Theory]
    [MemberData(nameof(PlanFileTests.Mistakes), MemberType = typeof(PlanFileTests))]
    public void The_plan_schema_refuses_what_the_reader_does(string piece, string replacement, string cause) =>
        Assert.False(Meets(PlanSchema, Fixture.Edited(Fixture.Plan, piece, replacement)), cause);

    private static bool Meets(JsonSchema schema, string json) => schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
