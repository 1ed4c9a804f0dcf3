using System.Collections.Concurrent;
using PackLab.Papers;
using PackLab.Studies;

namespace PackLab.Tests.Studies;

public sealed class StudyTests : IDisposable
{
    private static readonly Hga Brief = new() { Population = 6, Generations = 2 };
    private static readonly Problem First = Instances.BischoffRatcliff(1, 1), Second = Instances.BischoffRatcliff(2, 1);

    private readonly TempFolder store = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private Study<Hga> Small => Study.Of(Brief).On(First, Second).Seeds(2).StoreIn(store.Path);

    public void Dispose() => store.Dispose();

    [Fact]
    public void It_has_a_row_for_each_combination_with_the_figures_of_a_plain_solve()
    {
        var runs = Small.Vary(hga => hga.Crossover, 0.1, 0.9).Vary(hga => hga.BlockBuilding, true, false).Run(Token);

        Assert.Equal(16, runs.Keys(["crossover", "blockBuilding", "instance", "seed"]).Distinct().Count());
        var row = runs.Only("crossover", 0.9).Only("blockBuilding", false).Only("group", "BR2").Only("seed", 2);
        var alone = (Brief with { Crossover = 0.9, BlockBuilding = false }).Solve(Second, new Budget { Seed = 2 });
        Assert.Equal([alone.Figures.Fill], row.GetColumn<double>("fill").Values);
        Assert.Equal([alone.Figures[Objective.Load]], row.Numbers("load"));
        Assert.Equal(["feasible"], row.Cells("status"));
    }

    [Fact]
    public void Forms_of_an_instance_get_their_own_column()
    {
        var runs = Study.Of(Brief).StoreIn(null).On(First)
            .Across("copies", [1, 2], (problem, copies) => problem.WithBoxes(box => box with { Quantity = copies }))
            .Run(Token);

        Assert.Equal([1, 2], runs.Numbers("copies"));
        Assert.Equal([3, 6], runs.Numbers("boxes"));
    }

    [Fact]
    public void A_second_run_takes_every_row_from_the_store()
    {
        string first = Small.Run(Token).ToCsv();

        Assert.Equal(4, Reused(Small));
        Assert.Equal(first, Small.Run(Token).ToCsv());
        Assert.Equal(3, Small.Results(Token)[0].Trace.Count);
    }

    [Fact]
    public void Whatever_could_change_a_result_makes_a_new_run()
    {
        Small.Run(Token);

        Assert.Equal(4, Reused(Small.Seeds(3)));
        Assert.Equal(0, Reused(Small.Steps(1)));
        Assert.Equal(0, Reused(Small.Seconds(60)));
        Assert.Equal(0, Reused(Small.Vary(hga => hga.Crossover, 0.5)));
        Assert.Equal(0, Reused(
            Small.Across("weight", [1], (problem, weight) => problem.WithBoxes(box => box with { Weight = weight }))));
    }

    [Fact]
    public void A_method_with_hidden_state_is_never_taken_for_another()
    {
        var plan = Brief.Solve(First).Plan;
        Study.Of(new Scripted(_ => Plan.Empty)).On(First).StoreIn(store.Path).Run(Token);

        Assert.Equal(plan, Study.Of(new Scripted(_ => plan)).On(First).StoreIn(store.Path).Results(Token)[0].Plan);
    }

    [Fact]
    public void A_damaged_record_is_run_again()
    {
        Small.Run(Token);
        string record = Directory.GetFiles(store.Path, "*.json", SearchOption.AllDirectories)[0];
        File.WriteAllText(record, File.ReadAllText(record)[..200]);

        Assert.Equal(3, Reused(Small));
        Assert.Equal(4, Reused(Small));
    }

    [Fact]
    public void A_cancelled_study_keeps_the_runs_that_had_ended()
    {
        using var stop = new CancellationTokenSource();
        var study = Small.Seeds(10).Threads(Environment.ProcessorCount);

        Assert.ThrowsAny<OperationCanceledException>(
            () => study.ReportTo(new Watcher<StudyProgress>(progress => { if (progress.Done == 3) stop.Cancel(); }))
                .Run(stop.Token));

        Assert.Equal(3, Reused(study));
    }

    [Fact]
    public void A_study_that_cannot_finish_is_refused_before_any_run()
    {
        var study = Small.On(First with { Name = "bins", Objectives = [Objective.Cost] });

        Assert.StartsWith(
            "bins: hga does not handle cost", Assert.Throws<InputException>(() => study.Run(Token)).Message);
        Assert.Empty(Directory.GetFileSystemEntries(store.Path));
        Assert.Contains("no instances", Assert.Throws<InputException>(() => Study.Of(Brief).Run(Token)).Message);
        Assert.Contains(
            "from 0 to 1", Assert.Throws<InputException>(() => Small.Vary(hga => hga.Crossover, 2)).Message);
    }

    [Fact]
    public void A_run_without_a_plan_has_no_figures_to_flatter_a_mean()
    {
        var runs = Study.Of(new Scripted(_ => Plan.Empty))
            .On(First with { Objectives = [Objective.Cost] }).StoreIn(null).Run(Token);

        Assert.Equal(["none-found"], runs.Cells("status"));
        Assert.Equal([null], runs.MeanOf("cost").Numbers("cost"));
    }

    [Fact]
    public void A_record_of_format_1_opens_whole()
    {
        Directory.CreateDirectory(store["ab"]);
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Formats", "Fixtures", "run.json"), store["ab/abc.json"]);
        var (rows, result) = (StoredRuns.Load(store.Path), StoredRuns.Open(store.Path, "abc"));

        Assert.Equal(
            ["abc\0hga\07\08\01f76c5c953d73acf35affe37c17c9d7a"], rows.Keys(["id", "method", "seed", "load", "build"]));

        // The record says feasible. Its bound is worked out afresh, and only one cube fits.
        Assert.Equal(("hga", Status.Optimal, 7, 2), (result.Method, result.Status, result.Seed, result.Trace.Count));
        Assert.Equal(("two cubes", 8.0), (result.Problem.Name, result.Figures[Objective.Load]));
    }

    private static int Reused(Study<Hga> study)
    {
        var reports = new ConcurrentQueue<StudyProgress>();
        study.ReportTo(new Watcher<StudyProgress>(reports.Enqueue)).Run(Token);
        Assert.Equal(reports.Last().Total, reports.Last().Done);
        return reports.Last().Reused;
    }
}
