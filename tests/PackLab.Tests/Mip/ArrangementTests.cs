using PackLab.Mip;

namespace PackLab.Tests.Mip;

public class ArrangementTests
{
    [Theory, InlineData(Backend.Scip, false, 5), InlineData(Backend.CpSat, false, 5), InlineData(Backend.Scip, true, 4)]
    public void Packs_the_most_of_optional_boxes(Backend backend, bool singleLayer, int most)
    {
        // Four bricks fit the floor only as a pinwheel, the lid fits only above them, and the pole nowhere.
        Box[] boxes =
        [
            new("brick", 3, 2, 2) { Quantity = 4, Value = 1 }, new("lid", 5, 5, 1) { Value = 1 }, new("pole", 9, 1, 1),
        ];
        var problem = new Problem([new Container("crate", 5, 5, 3)], boxes)
        {
            Objectives = [Objective.Load],
            Rules = new() { SingleLayer = singleLayer },
        }.WithBoxes(box => box with { Vertical = Sides.Height });
        var result = new Knapsack { Backend = backend }.Solve(problem);
        Assert.Equal((Status.Optimal, most), (result.Status, result.Figures.Boxes));
    }

    [Fact]
    public void Finds_the_shortest_open_side()
    {
        var model = new MipModel();
        var arrangement = new Arrangement(model, new Size(20, 3, 1));
        var length = model.Real("length", upper: 20);
        var (a, b) = (arrangement.Add(new Box("a", 4.5, 2, 1), "a"), arrangement.Add(new Box("b", 3, 1.5, 1), "b"));
        arrangement.KeepInside(a, Axis.X, length);
        arrangement.KeepInside(b, Axis.X, length);
        arrangement.KeepApart(a, b);
        model.Minimise(length);
        Assert.Equal(6, model.Solve()[length], 1e-9);
    }

    private sealed record Knapsack : MipMethod
    {
        public override Features Handles => Features.Load | Features.SingleLayer;

        protected internal override Formulation Formulate(Problem problem, MipModel model, Plan? known)
        {
            var arrangement = new Arrangement(model, problem.Containers[0].Size)
            {
                SingleLayer = problem.Rules.SingleLayer,
                WholePositions = true,
            };
            var packed = new Dictionary<BoxVariables, Variable>();
            foreach (var box in problem.Copies())
            {
                var isIn = model.Binary($"packed[{packed.Count}]");
                var added = arrangement.Add(box, $"{packed.Count}", isIn);
                foreach (var (other, alsoIn) in packed) arrangement.KeepApart(other, added, isIn + alsoIn - 1);
                packed[added] = isIn;
            }

            return new Choice(problem.Containers[0], packed);
        }
    }

    private sealed class Choice(Container container, Dictionary<BoxVariables, Variable> packed) : Formulation
    {
        public override Linear ValueOf(Objective objective) => packed.Sum(pair => pair.Key.Box.Worth * pair.Value);

        public override Plan Read(Solution solution) =>
            new([new(container, from box in packed.Keys where solution.IsOn(packed[box]) select box.In(solution))]);
    }
}
