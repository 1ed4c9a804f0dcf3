using PackLab.Mip;

namespace PackLab.Tests.Mip;

public class MipModelTests
{
    [Theory, InlineData(Backend.Scip), InlineData(Backend.CpSat)]
    public void Proves_the_optimum_of_an_integer_model(Backend backend)
    {
        var model = new MipModel();
        var (x, y) = (model.Whole("x", upper: 3.5), model.Whole("y", upper: 10));
        model.Add("room", x + 7 * y <= 17.5);
        model.Maximise(x + 10 * y + 1);
        var solution = model.Solve(backend: backend);
        Assert.Equal("optimal, value 24, bound 24", solution.ToString());
        Assert.Equal((3, 2, 0), (solution[x], solution[y], solution.Gap));
    }

    [Fact]
    public void Shows_a_constraint_with_its_terms_gathered()
    {
        var model = new MipModel();
        var (x, y) = (model.Real("x"), model.Real("y"));
        Assert.Equal("-x + 1.5 y >= -3", (x + y + 3 >= 2 * x - y / 2).ToString());
    }

    [Fact]
    public void Tells_infeasible_from_unbounded()
    {
        var model = new MipModel();
        var x = model.Whole("x");
        model.Maximise(x);
        Assert.Equal(MipStatus.Unbounded, model.Solve().Status);
        model.Add("odd", 2 * model.Whole("y") == 3);
        Assert.Equal(MipStatus.Infeasible, model.Solve().Status);
        Assert.Throws<InputException>(() => model.Solve()[x]);
    }

    [Fact]
    public void Refuses_what_it_cannot_use()
    {
        var model = new MipModel();
        var x = model.Real("x", 0, 1);
        Refuses("'x' is continuous", () => model.Solve(backend: Backend.CpSat));
        Refuses("another model", () => model.Add("mixed", x <= new MipModel().Real("y")));
        Refuses("not finite", () => model.Add("broken", x / 0 <= 1));
        Refuses("no value", () => model.Whole("z", 0.2, 0.8));

        static void Refuses(string cause, Action action) =>
            Assert.Contains(cause, Assert.Throws<InputException>(action).Message);
    }

    [Fact]
    public void Says_what_to_set_when_Gurobi_is_missing()
    {
        var error = Record.Exception(() => new MipModel().Solve(backend: Backend.Gurobi));
        Assert.SkipWhen(error is null, "Gurobi is installed.");
        Assert.Contains("GUROBI_HOME", Assert.IsType<InputException>(error).Message);
    }

    [Theory, InlineData(Backend.Scip), InlineData(Backend.CpSat)]
    public void Keeps_its_warm_start_at_a_limit_on_work(Backend backend)
    {
        var solution = MarketSplit().Solve(Budget.Steps(20), backend);
        Assert.Equal((MipStatus.Feasible, 0), (solution.Status, solution.Bound));
        Assert.InRange(solution.Value!.Value, 0, 6);
        Assert.Equal(solution.Value, MarketSplit().Solve(Budget.Steps(20), backend).Value);
    }

    [Theory, InlineData(Backend.Scip), InlineData(Backend.CpSat)]
    public void Stops_when_cancelled_or_out_of_time(Backend backend)
    {
        using var source = new CancellationTokenSource(300);
        Assert.NotEqual(MipStatus.Optimal, MarketSplit().Solve(new() { Cancellation = source.Token }, backend).Status);
        Assert.NotEqual(MipStatus.Optimal, MarketSplit().Solve(Budget.Seconds(0.3), backend).Status);
    }

    /// <summary>Equations that take a solver hours, with a start that misses each of the six by 1.</summary>
    private static MipModel MarketSplit()
    {
        var (model, random) = (new MipModel(), new Random(1));
        Variable[] chosen = [.. Enumerable.Range(0, 50).Select(index => model.Binary($"x[{index}]"))];
        Variable[] misses = [.. Enumerable.Range(0, 6).Select(row => model.Whole($"miss[{row}]", 0, 5000))];
        foreach (var miss in misses)
        {
            int[] sizes = [.. chosen.Select(_ => random.Next(100))];
            var total = sizes.Zip(chosen).Sum(pair => pair.First * pair.Second);
            model.Add("split", total + miss == sizes.Take(25).Sum() + 1);
        }

        foreach (var (index, variable) in chosen.Index()) model.StartAt(variable, index < 25 ? 1 : 0);
        model.Minimise(misses.Sum());
        return model;
    }
}
