using CsCheck;
using PackLab.Notebooks;
using PackLab.Search;
using PackLab.Studies;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

public class OwnObjectiveTests
{
    internal static readonly Objective Lift =
        OwnObjective.Minimise("lift", load => load.Boxes.Sum(box => box.Type.Weight * box.Position.Z));

    internal static readonly Objective OnFloor =
        OwnObjective.Maximise("onFloor", load => load.Boxes.Count(box => box.IsOnFloor));

    /// <summary>
    /// Six cubes that weigh 1 to 6, in towers of three. With k towers, the lift is at least 13, 6, 3, ….
    /// </summary>
    private static readonly Problem Towers = new(
        [new Container("tower", 1, 1, 3)],
        [.. Enumerable.Range(1, 6).Select(weight => new Box($"{weight}", 1, 1, 1) { Weight = weight })])
    {
        Objectives = [Objective.Cost, Lift],
    };

    [Fact]
    public void Its_front_against_cost_is_the_true_one()
    {
        var front = new Auto().SolveFront(Towers, Work(8000));

        Assert.Equal(
            [(2, 13), (3, 6), (4, 3), (5, 1), (6, 0)],
            front.Results.Select(one => ((int)one.Figures[Objective.Cost], (int)one.Figures[Lift])));
        Assert.False(front.IsComplete);
        Assert.Contains("lift", Plotly.NET.GenericChart.toFigureJson(front.FrontPlot(Objective.Cost, Lift)));
    }

    [Theory]
    [InlineData(100, 2)]
    [InlineData(5, 3)]
    [InlineData(0.5, 6)]
    public void It_can_be_weighted(double priceOfTower, int towers) =>
        Assert.Equal(towers, Pack(Towers with { Weights = [priceOfTower, 1] }, 6000).Plan.Loads.Count);

    [Fact]
    public void It_can_be_limited() =>
        Assert.Equal(4, Pack(Towers with { Limits = [new(Lift, 3)] }, 8000).Plan.Loads.Count);

    [Fact]
    public void More_can_be_better_and_it_can_come_first()
    {
        var result = Pack(Towers with { Objectives = [OnFloor, Objective.Cost] }, 6000);

        Assert.Equal(6, result.Figures[OnFloor]);
        Assert.Equal((Status.Feasible, double.PositiveInfinity), (result.Status, result.Bounds[OnFloor]));
        Assert.Equal("auto: feasible, onFloor 6, cost 6", result.ToString());
        Assert.Equal(("no bound on onFloor", null), (result.Proof(), result.Gap()));
    }

    [Fact]
    public void Load_is_traded_for_it_and_for_deviation()
    {
        var top = OwnObjective.Minimise("top", load => load.Boxes.Max(box => box.End.Z));
        var cube = new Box("cube", 1, 1, 1) { Quantity = 40, Weight = 1 };
        var cubes = new Problem([new Container("bin", 3, 3, 4)], [cube]);

        Assert.All([top, Objective.Deviation], objective =>
        {
            var problem = cubes with { Objectives = [Objective.Load, objective] };
            var loads = new Auto().SolveFront(problem, Work(200)).Results.Select(one => one.Figures[Objective.Load]);
            Assert.Empty(((double[])[9, 18, 27, 36]).Except(loads));
            Assert.Equal(9, Pack(problem with { Weights = [0, 1] }).Figures[Objective.Load]);
        });
    }

    [Fact]
    public void One_container_is_filled_up_to_its_limit()
    {
        // Only the light cubes fill it within the limit, and a greedy load begins with the heavy one.
        var weight = OwnObjective.Minimise("weight", load => load.Weight);
        Box[] boxes = [new("heavy", 2, 2, 2) { Weight = 10 }, new("light", 1, 1, 1) { Weight = 1, Quantity = 12 }];
        var problem = new Problem([new Container("bin", 3, 2, 2)], boxes) { Objectives = [Objective.Load, weight] };

        Assert.Equal(12, Pack(problem with { Limits = [new(weight, 12)] }, 2000).Figures[Objective.Load]);
    }

    [Fact]
    public void What_the_search_reports_is_what_the_checker_measures() => Gen.Int.ForAll(cases: 80, assert: seed =>
    {
        var drawn = Draw(seed, mostBoxes: 20) with { Normalise = false };
        Objective[] objectives = [.. drawn.Objectives, seed % 2 == 0 ? Lift : OnFloor];
        var problem =
            drawn with { Objectives = objectives, Weights = [.. objectives.Select(one => one.IsOwn() ? 1 : 0)] };

        var result = Solve(seed % 3 == 0 ? OwnRuleTests.WithAskedRules(problem, seed) : problem, steps: 100);

        Assert.DoesNotContain(result.Violations, broken => broken.Rule is not (Rule.Complete or Rule.Limits));
        if (result.IsValid) Assert.Equal(result.WeightedValue!.Value, result.Trace[^1].Best, tolerance: 1e-6);
        Assert.NotEqual(Status.Optimal, result.Status);
    });

    [Fact]
    public void Any_plan_can_be_measured_by_it() =>
        Assert.Equal(2, Pack(Towers with { Objectives = [Objective.Cost] }).Figures[OnFloor]);

    [Fact]
    public void It_is_a_column_of_a_study_whose_runs_are_not_stored()
    {
        using var store = new TempFolder();

        var runs = Study.Of(new Auto()).On(Towers).Steps(2000).StoreIn(store.Path)
            .Run(TestContext.Current.CancellationToken);

        Assert.Equal([13.0], runs.Numbers("lift"));
        Assert.Empty(Directory.GetFileSystemEntries(store.Path));
    }

    [Fact]
    public void A_comparison_knows_which_way_is_better() => Assert.Equal(
        [-1, 1], [new Yardstick(OwnObjective.NameOf(OnFloor), null).AsCost(1), new Yardstick("lift", null).AsCost(1)]);

    [Fact]
    public void Other_methods_and_problem_files_refuse_it()
    {
        Assert.Contains("the objective 'lift'", Refusal(() => new FamilyExact().Solve(Towers)));
        Assert.Contains("The objective 'lift' is code", Refusal(() => ProblemFile.ToJson(Towers)));
    }

    [Fact]
    public void Bad_names_and_values_are_refused()
    {
        var twin = OwnObjective.Minimise("lift", _ => 0);
        var endless = OwnObjective.Minimise("endless", _ => double.PositiveInfinity);

        Assert.Contains("built-in", Refusal(() => OwnObjective.Minimise("Fill", _ => 0)));
        Assert.Contains("at most once", Refusal(() => Solve(Towers with { Objectives = [Lift, twin] })));
        Assert.Contains("'endless' gave", Refusal(() => Solve(Towers with { Objectives = [endless] })));
    }

    private static string Refusal(Func<object> call) => Assert.Throws<InputException>(call).Message;
}
