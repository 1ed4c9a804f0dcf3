using System.Collections.Concurrent;
using PackLab.Mip;
using PackLab.Papers;
using PackLab.Studies;
using PackLab.Tests.Mip;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Solving;

/// <summary>What a notebook's stop button ends, and what it sees of a running solve.</summary>
public sealed class AudienceTests : IDisposable
{
    private static readonly Box Tea = Cube("tea") with { Quantity = 4, Value = 10 };
    private static readonly Problem Order = InBin(Tea) with { Name = "tea", Objectives = [Objective.Load] };
    private static readonly Plan One = Bin.Holding(Tea.At(0, 0, 0));
    private static readonly Budget AnHour = Budget.Seconds(3600);

    private readonly CancellationTokenSource button = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private Audience Listener => new(() => button.Token);

    public void Dispose() => button.Dispose();

    [Fact]
    public void Stop_ends_a_solve_and_one_within_it_and_the_result_says_so()
    {
        var inner = new Scripted(context =>
        {
            button.Cancel();
            return context.ShouldStop ? One : Plan.Empty;
        });
        var outer = new Scripted(_ => inner.Solve(Order, AnHour with { Cancellation = Token }).Plan);

        var result = Listener.During(() => outer.Solve(Order));
        Assert.Equal((Status.Feasible, SearchContext.Stopped), (result.Status, result.Message));
        Assert.Null(Scripted.Returning(One, Order).Message);
    }

    [Fact]
    public void A_stopped_study_has_the_runs_that_ended_and_stores_no_other()
    {
        using var store = new TempFolder();
        var method = new Scripted(context =>
        {
            if (context.Budget.Seed == 3) button.Cancel();
            return One;
        });
        StudyProgress? last = null;
        var study = Study.Of(method).On(Order).Seeds(9).Threads(Environment.ProcessorCount).StoreIn(store.Path)
            .ReportTo(new Watcher<StudyProgress>(progress => last = progress));

        Assert.Equal([1, 2], Listener.During(() => study.Results(Token)).Select(result => result.Seed));
        Assert.Equal((2, 9, true), (last!.Done, last.Total, last.WasStopped));
        Assert.Equal(2, StoredRuns.Load(store.Path).RowCount);
        Assert.Equal(0, Listener.During(() => study.Run(Token)).RowCount);
        Assert.Throws<OperationCanceledException>(() => Listener.During(() => study.Run(button.Token)));
    }

    [Fact]
    public void A_run_that_hears_of_a_stop_before_its_study_is_not_stored()
    {
        using var own = new CancellationTokenSource();
        var method = new Scripted(context =>
        {
            // This holds the press up, after it has reached the solve and before it reaches the study.
            context.Budget.Cancellation.Register(() => Thread.Sleep(200));
            Task.Run(button.Cancel, Token);
            return WaitForStop(context);
        });

        var runs = Listener.During(() => Study.Of(method).On(Order).StoreIn(null).Run(own.Token));
        Assert.Equal(0, runs.RowCount);
    }

    [Fact]
    public void A_stopped_race_keeps_a_beginning_of_the_whole_one_and_no_cost_that_was_cut_short()
    {
        string whole = Race(stopAt: int.MaxValue).Steps.ToCsv();
        foreach (int stopAt in Enumerable.Range(2, 16).Select(step => 17 * step))
        {
            var stopped = Race(stopAt);
            Assert.True(stopped.WasStopped);
            Assert.StartsWith(stopped.Steps.ToCsv(), whole);
            Assert.Equal(0, stopped.Tests.RowCount);
        }

        Assert.Contains("no winner", Assert.Throws<OperationCanceledException>(() => Race(stopAt: 2)).Message);

        static Tuning Race(int stopAt)
        {
            using var stop = new CancellationTokenSource();
            var scenario = new Scenario<int> { Training = [1, 2, 3], Test = [4], Experiments = 400, Cores = 1 };
            return new Audience(() => stop.Token).During(() => Tuner.Minimise(
                (one, instance, _) =>
                {
                    if (--stopAt == 0) stop.Cancel();
                    return stop.IsCancellationRequested ? -1 : instance + Math.Abs(one.Number("x"));
                },
                new ParameterSpace().Real("x", -5, 5).Real("idle", 0, 1), scenario, Token));
        }
    }

    [Fact]
    public void The_outermost_solve_shows_its_best_value_with_the_tighter_of_two_bounds()
    {
        var method = new Scripted(context =>
        {
            context.Report(1, 10);
            context.Report(2, 24);
            context.ProveBound(Objective.Load, 30);
            return new Scripted(WaitForStop).Solve(Order with { Name = "inner" }).Plan;
        });

        var seen = Watch(() => method.Solve(Order, AnHour), until: pursuit => pursuit is { Best: 24, Bound: 30 });
        Assert.Matches(@"^scripted on tea, \d+ of 3600 s: best load 24, bound 30, gap 20%$", seen[^2]!.InWords());
        Assert.All(seen[..^1], standing => Assert.Equal("scripted on tea", standing!.Name));
        Assert.Null(seen[^1]);
    }

    [Fact]
    public void A_trace_of_something_else_gets_no_bound()
    {
        var board = new Scoreboard(Order);
        Assert.Equal(new Pursuit("load", null, 40), board.Pursuit);
        board.Traced(95);
        Assert.Equal(new Pursuit("load", 95, null), board.Pursuit);
    }

    [Theory]
    [InlineData(Backend.Scip)]
    [InlineData(Backend.CpSat)]
    public void A_model_shows_the_figures_of_its_solver_and_stops_with_that_solution(Backend backend)
    {
        Solution? solution = null;
        var seen = Watch(
            () => solution = HardModels.LeastMiss().Solve(AnHour, backend), until: pursuit => pursuit.Gap is not null);
        var last = seen[^2]!.Pursuit!;
        Assert.InRange(solution!.Value!.Value, last.Bound!.Value - 1e-6, last.Best!.Value + 1e-6);
    }

    [Fact]
    public void A_method_with_a_model_shows_its_objective_and_stops_with_a_valid_plan()
    {
        var method = new FamilyMip { Backend = Backend.CpSat };
        var problem = Instances.FamilyUnity("3a") with { Objectives = [Objective.Deviation] };
        Result? result = null;
        var seen = Watch(() => result = method.Solve(problem, AnHour), until: pursuit => pursuit.Gap is not null);
        Assert.Equal("deviation", seen[^2]!.Pursuit!.Goal);
        Assert.True(result!.IsValid);
        Assert.InRange(seen[^2]!.Pursuit!.Bound!.Value, 0, result.Figures[Objective.Deviation]);
    }

    private static Plan WaitForStop(SearchContext context)
    {
        Assert.True(context.Budget.Cancellation.WaitHandle.WaitOne(TimeSpan.FromMinutes(2)));
        return One;
    }

    /// <summary>Presses stop once the solve has shown something, and gives all that it showed.</summary>
    private Standing?[] Watch(Func<object> solve, Func<Pursuit, bool> until)
    {
        var seen = new ConcurrentQueue<Standing?>();
        var audience = new Audience(() => button.Token, () => standing =>
        {
            seen.Enqueue(standing);
            if (standing?.Pursuit is { } pursuit && until(pursuit)) button.Cancel();
        });
        button.CancelAfter(TimeSpan.FromMinutes(2));
        (audience with { FirstLook = TimeSpan.Zero, Pause = TimeSpan.FromMilliseconds(5) }).During(solve);
        return [.. seen];
    }
}
