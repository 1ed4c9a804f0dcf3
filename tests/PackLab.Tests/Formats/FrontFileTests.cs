using PackLab.Tests.Fronts;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class FrontFileTests
{
    private static readonly string ProblemPath = Fixture.Named("weighted.problem.json");

    [Fact]
    public void Version_1_files_open()
    {
        var problem = ProblemFile.Read(ProblemPath);
        Assert.Equal([0.5, 0.25, 0.25], problem.Weights);
        Assert.True(problem.Normalise);
        Assert.Equal([new(Objective.Cost, 2), new(Objective.Deviation, 4.5)], problem.Limits);
        Assert.Equal(problem, ProblemFile.Parse(ProblemFile.ToJson(problem)));
        Assert.Empty(Checker.Check(problem, Assert.Single(FrontFile.Read(Fixture.Named("weighted.front.json")))));
    }

    [Fact]
    public void A_written_front_gives_its_plans_back()
    {
        var front = new Menu().SolveFront(FrontTests.Dented);
        Assert.Equal(front.Results.Select(result => result.Plan), FrontFile.Parse(FrontFile.ToJson(front)));
    }

    [Fact]
    public void Mistakes_are_named_by_their_place()
    {
        string front = Fixture.Edited(Fixture.Named("weighted.front.json"), "\"z\": 2, ", "");
        Assert.StartsWith("plans[0].containers[0].boxes[1]: the field 'z'", RefusalOf(() => FrontFile.Parse(front)));
        Assert.Contains("packlab-front/1", RefusalOf(() => FrontFile.Read(Fixture.Plan)));
        string problem = Fixture.Edited(ProblemPath, "\"cost\": 2", "\"costs\": 2");
        Assert.StartsWith("limits.costs: there is no such field.", RefusalOf(() => ProblemFile.Parse(problem)));
    }
}
