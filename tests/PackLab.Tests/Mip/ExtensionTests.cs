using PackLab.Mip;
using PackLab.Papers;

namespace PackLab.Tests.Mip;

/// <summary>The papers' models with a user's constraints.</summary>
public class ExtensionTests
{
    private static readonly Box A = new("a", 4, 2, 1) { Weight = 1, Family = "f", Vertical = Sides.Height };
    private static readonly Box B = A with { Id = "b", Family = "g" };

    private static readonly Problem Two = new([new Container("bin", 10, 10, 10)], [A, B])
    {
        Objectives = [Objective.Cost, Objective.Families],
    };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_constraint_holds_although_the_warm_start_would_be_cheaper(bool tight)
    {
        var apart = new FamilyMip
        {
            Tight = tight,
            Extension = model =>
            {
                int a = model.CopiesOf("a")[0], b = model.CopiesOf("b")[0];
                foreach (int j in model.Bins.Keys) model.Add("apart", model["p", a, j] + model["p", b, j] <= 1);
            },
        };

        var result = apart.Solve(Two);

        // One bin holds both, so the proof is not about the problem.
        Assert.Equal((Status.Feasible, 2, 1), (result.Status, result.Plan.Loads.Count, result.Bounds[Objective.Cost]));
        Assert.Equal((1, 2), (result.Statistics["modelOptimal"], result.Statistics["modelBound"]));
        Assert.Equal("The plan is proved best in the extended model.", result.Message);
        Assert.Contains(apart.ModelOf(Two).Constraints, row => row.Name == "apart");
    }

    [Fact]
    public void The_family_model_has_the_symbols_of_its_table_3()
    {
        var result = Solve(new FamilyMip(), Two, model =>
        [
            model["u", 1] == 0, model["β", 2, 2] == 1, model["l^y", 1] == 1, model["w^y", 2] == 1,
            model["x^-", 1, 2] == 1,
            model["x", 2] == 3, model["y", 2] == 5, model["g^z", 2] == 2.5, model["z", 1] == 0,
        ]);

        var (a, b) = (Find(result, "a"), Find(result, "b"));
        Assert.Equal((new Size(2, 4, 1), new Size(4, 2, 1), new Point(3, 5, 4)), (a.Size, b.Size, b.Position));
        Assert.InRange(a.Position.X, 7, 8);
    }

    [Fact]
    public void The_balanced_model_keeps_a_box_at_the_height_that_it_is_given()
    {
        var problem = Two with { Boxes = [A with { Vertical = Sides.All }, B], Objectives = [Objective.Load] };

        var result = Solve(new BalancedMip(), problem, model =>
            [model["x", 2] == 0, model["R", 1, 5] == 1, model["C", 1, 1] == 1, model["C", 1, 2] == 6,
                model["C", 1, 3] == 3]);

        Assert.Equal(new Placement("a", new(1, 3, 6), new(2, 1, 4)), Assert.Single(result.Plan.Loads[0].Boxes));
    }

    [Fact]
    public void The_open_height_model_stacks_boxes_that_it_is_told_to()
    {
        var pallet = new Container("pallet", 10, 10, 10) { Open = Sides.Height, Count = 1 };

        var result = Solve(new OpenHeightMip(), new([pallet], [A, B]) { Objectives = [Objective.Size] }, model =>
            [model["p^z", 2, 1] == 1, model["c^z", 2] >= 2, model["h"] >= 4.5]);

        Assert.Equal(4.5, result.Plan.Loads[0].Size.Height);
        Assert.InRange(Find(result, "a").Position.Z, 3, 3.5);
    }

    [Fact]
    public void The_shoe_model_takes_more_cartons_and_keeps_equal_boxes_apart_by_name()
    {
        var carton = new Container("carton", 10, 10, 10) { Open = Sides.All };
        var problem = new Problem([carton], [A, A with { Id = "b" }, A with { Id = "c" }]);
        var method = new ShoeExact
        {
            Extension = model =>
            {
                int a = model.CopiesOf("a")[0], c = model.CopiesOf("c")[0];
                model.Add("turned", model["p", a] == 0);
                foreach (int k in model.Bins.Keys) model.Add("apart", model["α", a, k] + model["alpha", c, k] <= 1);
                foreach (int k in model.Bins.Keys) model.Add("long", model["L", k] >= 9);
            },
        };

        var result = method.Solve(problem);

        Assert.Equal(
            (Status.Feasible, 2, 0), (result.Status, result.Plan.Loads.Count, result.Statistics["modelOptimal"]));
        Assert.All(result.Plan.Loads, load => Assert.Single(load.Boxes, box => box.BoxId is "a" or "c"));
        Assert.All(result.Plan.Loads, load => Assert.InRange(load.Size.Length, 9, 10));
        Assert.Equal(new Size(2, 4, 1), Find(result, "a").Size);
    }

    [Theory]
    [InlineData("W", 3, 4 * 3 * 1)]
    [InlineData("H", 2.5, 4 * 2 * 2.5)]
    [InlineData("H", 2.51, 4 * 2 * 2.6)]
    public void A_side_need_not_be_a_sum_of_boxes_and_then_nothing_is_proved(string side, double least, double size)
    {
        var carton = new Container("carton", 10, 10, 10) { Open = Sides.All };
        var method = new ShoeExact
        {
            Extension = model =>
            {
                model.Add("least", model[side, 1] >= least);
                model.Add("long", model["L", 1] >= 4);
            },
        };

        var result = method.Solve(new([carton], [A]) { Objectives = [Objective.Cost, Objective.Size] });

        Assert.Equal(size, result.Figures[Objective.Size], tolerance: 1e-6);
        Assert.Equal(0, result.Statistics["modelOptimal"]);
    }

    [Fact]
    public void No_symmetry_is_broken_that_a_constraint_may_need()
    {
        var shoes = new ShoeExact { Extension = model => model.Add("last", model["alpha", 1, model.Bins.Count] == 1) };
        var small = new Container("carton", 4, 2, 1) { Open = Sides.All };

        var cartons = shoes.Solve(new([small], [A, B]));

        Assert.Equal((2, 1), (cartons.Plan.Loads.Count, cartons.Statistics["modelOptimal"]));
        Assert.Single(Solve(new FamilyMip { Tight = true }, Two, model =>
            [model["p", 1, 2] == 1, model["x^+", 1, 2] == 1, model["z^+", 1, 2] == 1]).Plan.Loads);
    }

    [Fact]
    public void A_model_without_a_solution_does_not_make_the_problem_impossible()
    {
        var result = new FamilyMip { Extension = model => model.Add("never", model["x", 1] >= 100) }.Solve(Two);

        Assert.Equal((Status.NoneFound, "The extended model has no solution."), (result.Status, result.Message));
    }

    [Fact]
    public void Slips_are_named()
    {
        Assert.Contains("Did you mean 'beta'?", Refusal(model => _ = model["betta", 1, 1]));
        Assert.Equal("There is no p(0, 1). It takes (item 1..2, bin 1..2).", Refusal(model => _ = model["p", 0, 1]));
        Assert.Contains("no box 'z'", Refusal(model => model.CopiesOf("z")));
        Assert.Contains("The objective is the problem's", Refusal(model => model.Model.Minimise(model["x", 1])));

        static string Refusal(Action<PackingModel> extension) =>
            Assert.Throws<InputException>(() => new FamilyMip { Extension = extension }.Solve(Two)).Message;
    }

    private static Result Solve(MipMethod method, Problem problem, Func<PackingModel, Constraint[]> constraints)
    {
        var extended =
            method with { Extension = model => Array.ForEach(constraints(model), one => model.Add("own", one)) };
        var result = extended.Solve(problem);
        Assert.Empty(result.Violations);
        return result;
    }

    private static Placement Find(Result result, string id) =>
        result.Plan.Loads.SelectMany(load => load.Boxes).Single(box => box.BoxId == id);
}
