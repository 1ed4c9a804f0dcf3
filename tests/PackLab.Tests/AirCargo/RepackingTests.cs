using CsCheck;
using PackLab.Papers;
using PackLab.Papers.AirCargo;

namespace PackLab.Tests.AirCargo;

public class RepackingTests
{
    [Fact]
    public void PruningAndMemoryChangeNoAnswer() => Gen.Select(Shipments.Problems, Shipments.Settings).ForAll(
        (problem, method) =>
        {
            var (missing, cost) = new PlainRepacking(problem, method).Outcomes().Min();
            var result = method.Solve(problem);
            Assert.Equal(missing, problem.BoxCount - result.Figures.Boxes);
            Assert.Equal(cost, result.Figures[Objective.Cost], tolerance: 1e-6);
        },
        cases: 200);

    // The long type holds 5 + 4 and 3. Only an order that ends with the emptier ULD can repack the 3 alone.
    [Theory]
    [InlineData(UldOrder.FullestFirst, 10 + 6)]
    [InlineData(UldOrder.EmptiestFirst, 6 + 6 + 6)]
    public void RepacksFromTheEndOfTheSortedList(UldOrder order, double cost)
    {
        var problem = new Problem(
            [new Container("long", 10, 1, 1) { Cost = 10 }, new Container("short", 5, 1, 1) { Cost = 6 }],
            [new Box("a", 5, 1, 1), new Box("b", 4, 1, 1), new Box("c", 3, 1, 1)]);
        Assert.Equal(cost, new TwoPhase { UldOrder = order }.Solve(problem).Figures[Objective.Cost]);
    }

    /// <summary>Phase 2 with every pattern packed afresh and completed.</summary>
    private sealed class PlainRepacking(Problem problem, TwoPhase method)
    {
        private readonly UldType[] types = new Consignment(problem, method).Types;
        private readonly SearchContext context = method.Start(problem, budget: null);

        public IEnumerable<(int Missing, double Cost)> Outcomes() =>
            Patterns([], type: 0).DefaultIfEmpty([]).Select(Completed);

        private IEnumerable<Loaded[]> Patterns(Loaded[] kept, int type)
        {
            if (type == types.Length) return [];
            var added = PackRest(kept, types[type]);
            return Enumerable.Range(0, Math.Max(1, added.Length))
                .SelectMany(keep => Patterns([.. kept, .. added[..keep]], type + 1))
                .Prepend([.. kept, .. added]);
        }

        private (int Missing, double Cost) Completed(Loaded[] pattern)
        {
            foreach (var type in types) pattern = [.. pattern, .. PackRest(pattern, type)];
            int packed = pattern.Sum(uld => uld.Blocks.Length);
            return (problem.BoxCount - packed, pattern.Sum(uld => uld.Shell.Container.Cost));
        }

        private Loaded[] PackRest(Loaded[] pattern, UldType type)
        {
            var rest = new BoxSet(problem.BoxCount);
            var packed = pattern.SelectMany(uld => uld.Blocks).Select(block => block.Item.Index);
            foreach (int box in Enumerable.Range(0, problem.BoxCount).Except(packed)) rest.Add(box);
            int count = type.Count - pattern.Count(uld => uld.Shell == type.Shell);
            return new Packer(type, method, context).Pack(rest, count).Ulds;
        }
    }
}
