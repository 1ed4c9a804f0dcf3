using Microsoft.FSharp.Core;
using PackLab.Notebooks.FSharp;
using PackLab.Papers;
using PackLab.Search;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Notebooks;

/// <summary>The helpers for F# cells. A C# anonymous object stands for an anonymous record.</summary>
public class FSharpTests
{
    private static readonly Problem Order = InBin(Cube("a") with { Quantity = 30 });

    [Fact]
    public void With_copies_as_the_keyword_does_and_widens_whole_numbers()
    {
        int[] weights = [2];
        Assert.Equal(Order with { Name = "b", Weights = [2] }, Order.With(new { Name = "b", Weights = weights }));
        Assert.Equal(Order, (Order with { Weights = [2] }).With(new { Weights = Array.Empty<object>() }));
        Assert.Equal(Budget.Steps(7), Budget.Seconds(1).With(new { Work = 7, Time = (object?)null }));
        Assert.Equal(new Hga { Crossover = 1 }, ((Solver)new Hga()).With(new { Crossover = 1 }));
    }

    [Fact]
    public void With_names_what_is_wrong()
    {
        Assert.Contains("Did you mean 'Objectives'?", RefusalOf(() => Order.With(new { Objective = 1 })));
        Assert.Contains("'Quantity' takes Int32, not Double", RefusalOf(() => Cube("a").With(new { Quantity = 1.5 })));
        Assert.Contains("not null", RefusalOf(() => Cube("a").With(new { Quantity = (object?)null })));
        Assert.Contains("String is none", RefusalOf(() => "text".With(new { Length = 1 })));
    }

    [Fact]
    public void Rules_from_functions_are_kept_and_named()
    {
        var ruled = Order.WithRules(
            Own.BoxRule("low", (box, _) => box.Position.Z > 0),
            Own.PairRule("narrow", (first, second) => first.Position.Y > second.Position.Y + 6),
            Own.ContentsRule("few", contents => contents.Boxes.Sum(type => type.Count) > 12),
            Own.LoadRule("fewer", load => Math.Max(0, load.Boxes.Count - 10)));
        var result = new Auto().Solve(ruled, Budget.Steps(200));
        Assert.Equal((true, 3), (result.IsValid, result.Plan.Loads.Count));

        var crowded = new Auto().Solve(Order, Budget.Steps(20)).Plan;
        Assert.Equal(
            ["few", "fewer", "low", "narrow"],
            Checker.Check(ruled, crowded).Select(violation => violation.RuleName).Distinct().Order());
    }

    [Fact]
    public void A_method_from_a_function_is_never_taken_from_the_store()
    {
        using var store = new TempFolder();
        var order = Order with { Objectives = [Objective.Load] };
        Assert.Equal([1, 2], [Boxes(1), Boxes(2)]);

        double? Boxes(int count)
        {
            var plan = Bin.Holding([.. Enumerable.Range(0, count).Select(at => Cube("a").At(2 * at, 0, 0))]);
            return Study.Of(Own.Solver("mine", Features.Load, (_, _) => plan)).On(order).StoreIn(store.Path)
                .Run(TestContext.Current.CancellationToken).Numbers("boxes")[0];
        }
    }

    [Fact]
    public void An_option_is_a_cell_or_a_blank() => Assert.Equal(
        [1.5, null],
        new[] { FSharpOption<double>.Some(1.5), FSharpOption<double>.None }.Select(time => new { time }).ToTable()
            .Numbers("time"));
}
