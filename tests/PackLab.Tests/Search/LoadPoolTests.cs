using CsCheck;
using PackLab.Search;
using PackLab.Search.ColumnGeneration;
using Column = PackLab.Search.ColumnGeneration.Column;

namespace PackLab.Tests.Search;

public class LoadPoolTests
{
    private static readonly Container Bin = new("bin", 10, 1, 10);
    private static readonly Problem Four = new([Bin], [.. "abcd".Select(id => new Box($"{id}", 1, 1, 1))]);

    [Fact]
    public void It_keeps_the_cheapest_load_of_each_content()
    {
        var pool = new LoadPool(Four);

        pool.Add(Row("ab"), 3);
        pool.Add(Row("ba"), 2);
        pool.Add(Row("ab"), 4);
        pool.Add(Row("a"), 9);

        Assert.Equal([Row("ba"), Row("a")], pool.Columns.Select(load => load.Load));
    }

    [Fact]
    public void When_full_it_forgets_what_it_met_longest_ago()
    {
        var boxes = Enumerable.Range('a', 300).Select(id => new Box($"{(char)id}", 1, 1, 1));
        var pool = new LoadPool(Four with { Boxes = [.. boxes] });

        for (char one = 'a'; one < 'a' + 300; one++)
        {
            for (char other = 'a'; other < one; other++) pool.Add(Row($"{one}{other}"), 1);
            pool.Add(Row("a"), 1);
        }

        Assert.InRange(pool.Count, 15_000, 30_000);
        Assert.Contains(pool.Columns, load => load.Load == Row("a"));
        Assert.DoesNotContain(pool.Columns, load => load.Load == Row("ba"));
    }

    [Fact]
    public void It_takes_a_surplus_box_out_and_lets_the_rest_down()
    {
        var plan = Recombine(Four, Tower("abc"), Tower("bd"));

        Assert.Equal(2, plan!.Loads.Count);
        Assert.Empty(Checker.Check(Four with { Rules = new() { Support = new() { Area = 1 } } }, plan));
    }

    [Fact]
    public void It_takes_out_no_box_that_holds_another_up()
    {
        var problem = Four with { Rules = new() { Support = new() { Area = 1 } } };

        var plan = Recombine(problem, Tower("bac"), Tower("bd"));

        Assert.Equal([Tower("bac"), Tower("d")], plan!.Loads.OrderByDescending(load => load.Boxes.Count));
    }

    [Fact]
    public void It_keeps_to_the_counts() =>
        Assert.Null(Recombine(Four with { Containers = [Bin with { Count = 2 }] }, Row("ab")));

    [Fact]
    public void Recombined_plans_are_valid_and_cheaper_under_any_rules()
    {
        int found = 0;
        Gen.Int.ForAll(cases: 100, assert: seed =>
        {
            var problem = ColumnGenerationTests.Draw(seed) with { Objectives = [Objective.Cost] };
            var (pool, context) = (new LoadPool(problem), Context(problem));
            var pricing = new BlockPricing(problem, pool, new(), context, new Rng(seed));
            var whole = pool.DemandFor(box => box.Quantity, 3);
            var correction = new SequentialValueCorrection(problem, whole, pricing, new Rng(seed));
            var covers = Enumerable.Range(0, 4).Select(_ => correction.Complete(new PartialCover(whole), insist: true))
                .ToList();
            if (covers.Find(cover => Checker.Check(problem, cover.ToPlan()).Count == 0) is not { } first) return;

            if (pool.Recombine(first.ToPlan(), first.Price, context) is not { } plan) return;

            found++;
            Assert.Empty(Checker.Check(problem, plan));
            Assert.True(Figures.Of(problem, plan)[Objective.Cost] < first.Price);
        });
        Assert.InRange(found, 5, 100);
    }

    [Fact]
    public void A_relaxation_kept_solved_equals_one_solved_afresh() => Gen.Int.ForAll(cases: 100, assert: seed =>
    {
        var rng = new Rng(seed);
        var problem = new Problem(
            [Bin, Bin with { Id = "rare", Count = 2 }],
            [.. "abcdefgh".Select(id => new Box($"{id}", 1, 1, 1) { Quantity = 1 + rng.Below(9) })]);
        var pool = new LoadPool(problem);
        var cover = new PartialCover(pool.DemandFor(box => box.Quantity, 3) with { IsExact = rng.Chance(0.5) });
        var program = new RestrictedMaster(pool, cover.Left);
        for (int step = 0; step < 5; step++)
        {
            for (int added = 0; added < 12; added++)
            {
                int count = 1 + rng.Below(6);
                string ids = string.Concat(Enumerable.Range(0, count).Select(_ => "abcdefgh"[rng.Below(8)]));
                pool.Add(Row(ids) with { ContainerId = rng.Chance(0.3) ? "rare" : "bin" }, 1 + ids.Length / 3);
            }

            var kept = (program = program.Copy()).Solve(cover, Context(problem))!;
            var afresh = new CoverModel([.. pool.Columns.Where(cover.Left.Admits)], cover.Left).Model;

            Assert.Equal(
                cover.Left.Unit * afresh.Objective.At(afresh.Relax(new Budget()).Values!), kept.Value, tolerance: 1e-3);
            cover.Take(pool.Columns.ElementAt(rng.Below(pool.Count)), 1);
        }
    });

    [Fact]
    public void Branching_finds_the_optimum_that_a_mip_solver_finds() => Gen.Int.ForAll(cases: 40, assert: seed =>
    {
        var rng = new Rng(seed);
        var problem = new Problem(
            [Bin], [.. "abcde".Select(id => new Box($"{id}", 1, 1, 1) { Quantity = 1 + rng.Below(2) })]);
        var pool = new LoadPool(problem);
        foreach (var box in problem.Boxes) pool.Add(Row(box.Id), 10);
        for (int added = 0; added < 25; added++)
        {
            string ids = string.Concat(Enumerable.Range(0, 2 + rng.Below(3)).Select(_ => "abcde"[rng.Below(5)]));
            pool.Add(Row(ids), 8 + 2 * ids.Length + rng.Below(4));
        }

        var demand = pool.DemandFor(box => box.Quantity, 20) with { IsExact = rng.Chance(0.5) };
        Column[] columns = [.. pool.Columns.Where(demand.Admits)];

        var best = new BranchAndBound(pool, Context(problem), deadline: null).Below(1000, columns, demand);

        double optimum = demand.Unit * new CoverModel(columns, demand).Model.Solve().Value!.Value;
        Assert.Equal(optimum, best!.Cost, tolerance: 1e-6);
    });

    private static SearchContext Context(Problem problem) =>
        new ColumnGenerationSearch(new Auto()).Start(problem, Budget.Steps(1000));

    /// <summary>From a plan with each box alone.</summary>
    private static Plan? Recombine(Problem problem, params Load[] loads)
    {
        var (pool, alone) = (new LoadPool(problem), new Plan([.. problem.Boxes.Select(box => Row(box.Id))]));
        foreach (var load in alone.Loads.Concat(loads)) pool.Add(load, 1);
        return pool.Recombine(alone, alone.Loads.Count, Context(problem));
    }

    private static Load Row(string ids) => Line(ids, at => new Point(at, 0, 0));

    private static Load Tower(string ids) => Line(ids, at => new Point(0, 0, at));

    private static Load Line(string ids, Func<int, Point> place) =>
        new(Bin, ids.Select((id, at) => new Placement($"{id}", place(at), new Size(1, 1, 1))));
}
