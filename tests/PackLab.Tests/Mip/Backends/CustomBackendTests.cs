using PackLab.Mip;
using PackLab.Papers;
using PackLab.Studies;
using PackLab.Tests.FamilyUnity;

namespace PackLab.Tests.Mip;

public class CustomBackendTests
{
    private static readonly Problem Small = SmallProblems.Draw(seed: 1, boxes: 3, turn: false);

    [Fact]
    public void Ten_lines_on_the_matrix_make_a_back_end() =>
        Assert.Equal("optimal, value 24, bound 24", Crates().SolveWith(new Scripted(TryEveryPoint)).ToString());

    [Theory]
    [InlineData(MipStatus.Optimal, null, "it is optimal, but has no solution")]
    [InlineData(MipStatus.Infeasible, new[] { 0.0, 0 }, "it is infeasible, but has a solution")]
    [InlineData(MipStatus.Feasible, new[] { 0.0 }, "it has 1 values for 2 columns")]
    [InlineData(MipStatus.Feasible, new[] { 4.0, 0 }, "'x' cannot be 4")]
    [InlineData(MipStatus.Feasible, new[] { 0.5, 0 }, "'x' cannot be 0.5")]
    [InlineData(MipStatus.Feasible, new[] { 0, double.NaN }, "'y' cannot be NaN")]
    [InlineData(MipStatus.Feasible, new[] { 0.0, 3 }, "its solution breaks the constraint 'room'")]
    [InlineData((MipStatus)9, null, "there is no status 9")]
    public void An_answer_that_cannot_be_right_is_an_error(MipStatus status, double[]? values, string fault) =>
        Assert.Equal(
            $"Scripted gave an answer that cannot be right: {fault}.",
            Assert.Throws<BackendException>(() => Crates().SolveWith(new Scripted(_ => new(status, values)))).Message);

    [Theory]
    [InlineData(null, "feasible, value 14"), InlineData(-20.0, "feasible, value 14, bound 20")]
    [InlineData(-10.0, "feasible, value 14"), InlineData(-1e100, "feasible, value 14")]
    [InlineData(double.NaN, "feasible, value 14")]
    public void Only_a_bound_that_meets_the_value_is_a_proof(double? bound, string expected) => Assert.Equal(
        expected, Crates().SolveWith(new Scripted(_ => new(MipStatus.Optimal, [3, 1], bound))).ToString());

    [Theory, InlineData(5, 5e-6), InlineData(100_009, 1)]
    public void A_solution_that_holds_only_loosely_or_unrounded_is_dropped(double amount, double use)
    {
        var model = new MipModel();
        var (x, y) = (model.Whole("x", lower: 5), model.Binary("y"));
        model.Add("big M", x <= 1e6 * y);
        model.Add("most", x <= 100_000);
        model.Minimise(y);
        var loose = new Scripted(_ => new(MipStatus.Optimal, [amount, use], 0));
        Assert.Equal("none-found, bound 0", model.SolveWith(loose).ToString());
    }

    [Fact]
    public void A_start_that_belies_infeasibility_does_not_make_a_bounded_model_unbounded()
    {
        var model = new MipModel();
        var x = model.Whole("x");
        model.Add("most", x <= 10);
        model.Maximise(x);
        model.StartAt(x, 3);
        Assert.Equal("feasible, value 3", model.SolveWith(new Scripted(_ => new(MipStatus.Infeasible))).ToString());
    }

    [Fact]
    public void Its_error_ends_every_method_that_has_a_model()
    {
        var broken = new Scripted(_ => throw new IOException("no seat is free"));
        (Solver Method, Problem Problem)[] runs =
        [
            (new FamilyMip { CustomBackend = broken }, Small),
            (new ShoeShort { CustomBackend = broken }, Instances.ShoeOrder("mo3")),
            (new ShoeExact { CustomBackend = broken, WarmStart = false }, Instances.ShoeOrder("mo3")),
            (new Layers { LayerMethod = LayerMethod.LongLayer, CustomBackend = broken }, Instances.PalletOrder(200, 1)),
        ];
        Assert.All(runs, run => Assert.Equal(
            "Scripted failed: no seat is free",
            Assert.Throws<BackendException>(() => run.Method.Solve(run.Problem, Budget.Steps(50))).Message));
    }

    [Fact]
    public void A_result_names_it_and_no_store_or_file_stands_in_for_it()
    {
        var (plain, own) = (new FamilyMip(), new FamilyMip { CustomBackend = new Scripted(new Scip().Solve) });

        Assert.Equal("family-mip tight=false backend=scip customBackend=scripted warmStart=true", own.ToString());
        Assert.DoesNotContain("customBackend", Parameter.Values(plain).Keys);
        Assert.Equal((true, false), (RunIds.IsReusable(plain), RunIds.IsReusable(own)));
        Assert.Equal((true, false), (StudyWriter.CanName(plain), StudyWriter.CanName(own)));
        Assert.Contains("set in code", Assert.Throws<InputException>(() => plain.With("customBackend", "x")).Message);
    }

    [Fact]
    public void A_solver_that_is_slow_to_stop_is_left_with_its_incumbent_or_else_waited_for()
    {
        var incumbent = new MipAnswer(MipStatus.Feasible, [3, 1], -30);
        var job = new MipJob(Crates(), 0, new Budget { Cancellation = new(canceled: true) });
        using var leftBehind = new ManualResetEventSlim();

        Assert.Same(incumbent, new Deaf(job, soFar: incumbent, _ => leftBehind.IsSet, MipAnswer.Nothing).Run());
        leftBehind.Set();
        Assert.Same(incumbent, new Deaf(job, soFar: null, interrupts => interrupts > 50, incumbent).Run());
    }

    private static MipModel Crates()
    {
        var model = new MipModel();
        var (x, y) = (model.Whole("x", upper: 3), model.Whole("y", upper: 10));
        model.Add("room", x + 7 * y <= 17.5);
        model.Maximise(x + 10 * y + 1);
        return model;
    }

    private static MipAnswer TryEveryPoint(MipJob job)
    {
        IEnumerable<double[]> points = job.Columns.Aggregate((IEnumerable<double[]>)[[]], (partial, column) =>
            from point in partial
            from value in Enumerable.Range((int)column.Lower, (int)(column.Upper - column.Lower) + 1)
            select (double[])[.. point, value]);
        double[] best = points.Where(point => job.Rows.All(row =>
            row.Terms.Sum(term => term.Factor * point[term.Column]) is var sum && sum >= row.Lower && sum <= row.Upper))
            .MinBy(Cost)!;
        return new MipAnswer(MipStatus.Optimal, best, Cost(best));

        double Cost(double[] point) => job.Constant + job.Columns.Zip(point).Sum(pair => pair.First.Cost * pair.Second);
    }

    private sealed class Scripted(Func<MipJob, MipAnswer> solve) : IMipBackend
    {
        public MipAnswer Solve(MipJob job) => solve(job);

        public override string ToString() => "scripted";
    }

    /// <summary>Searches until it has heard enough interrupts.</summary>
    private sealed class Deaf(MipJob job, MipAnswer? soFar, Func<int, bool> ends, MipAnswer last) : InProcessSolve(job)
    {
        private int interrupts;

        protected override MipAnswer Solve()
        {
            SoFar = soFar;
            Search(() => Rig.Await(() => ends(Volatile.Read(ref interrupts))), () => interrupts++);
            return last;
        }
    }
}
