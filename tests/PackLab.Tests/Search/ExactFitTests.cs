using CsCheck;
using PackLab.Geometry;
using PackLab.Search;
using PackLab.Search.Exact;
using PackLab.Search.Overlap;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

/// <summary>Whether a few boxes fit.</summary>
public class ExactFitTests
{
    private static readonly Auto ExactOnly = new() { BlockBeam = false, RuinRecreate = false, EqualBoxes = false };

    private static readonly Support?[] Supports =
        [null, new() { Area = 1 }, new() { Area = 0.6 }, new() { Corners = 4 }, new() { Area = 0.9, Corners = 2 }];

    [Fact]
    public void The_search_for_a_layout_agrees_with_trying_every_place()
    {
        var (found, refuted) = (0, 0);
        Gen.Int.ForAll(cases: 400, assert: seed =>
        {
            var rng = new Rng(seed);
            Box[] boxes = [.. Enumerable.Range(0, 3 + rng.Below(2)).Select(at => Upright($"{at}", rng))];
            var problem = new Problem([new Container("bin", 4, 3, 3 + rng.Below(2))], boxes)
            {
                Rules = new() { Support = Supports[rng.Below(Supports.Length)] },
            };
            var kind = new ContainerBounds(problem, problem.Containers[0], boxes, Grid.OfBoxes(problem));
            if (kind.Sizes.Any(sizes => sizes is [])) return;

            var search = new LayoutSearch(kind, boxes, [.. Enumerable.Range(0, boxes.Length)], problem.Rules)
                .Run(0, double.PositiveInfinity, long.MaxValue, () => false);

            if (search.Best is { } layout) Assert.True(IsValid(problem, layout.Boxes));
            else Assert.False(FitsOnWholePlaces(problem, []));
            (found, refuted) = search.Best is null ? (found, refuted + 1) : (found + 1, refuted);
        });
        Assert.All([found, refuted], count => Assert.InRange(count, 50, 350));

        static Box Upright(string id, Rng rng) =>
            new(id, 2 + rng.Below(3), 1 + rng.Below(3), 1 + rng.Below(2)) { Vertical = Sides.Height };
    }

    [Fact]
    public void Support_alone_can_be_what_rules_a_container_out()
    {
        // Neither lies whole on the other, and they do not fit side by side.
        Box[] boxes =
            [new("long", 6, 3, 1) { Vertical = Sides.Height }, new("square", 4, 4, 1) { Vertical = Sides.Height }];
        var problem = new Problem([new Container("bin", 6, 4, 2) { Count = 1 }], boxes);

        Assert.Equal(Status.Optimal, Solve(problem with { Rules = MostSupport }).Status);
        Assert.Equal(Status.Impossible, Solve(problem with { Rules = FullSupport }).Status);
    }

    [Fact]
    public void A_share_that_is_met_only_within_the_slack_is_met()
    {
        Box[] boxes = [new("a", 5, 4, 2), new("b", 6, 3, 2)];
        var problem = new Problem([new("bin", 6, 4, 4)], boxes)
        {
            Rules = new() { Support = new() { Area = 0.833334 } },
        };

        var result = Solve(problem.WithBoxes(box => box with { Vertical = Sides.Height, Turn = false }));

        Assert.Equal((Status.Optimal, 1), (result.Status, result.Plan.Loads.Count));
    }

    [Fact]
    public void A_bound_on_a_third_objective_outlasts_a_gain_in_the_first()
    {
        Container[] fleet =
        [
            new("a", 4, 7, 5) { Cost = 2 }, new("b", 8, 5, 4) { Cost = 2 }, new("c", 7, 7, 7) { Cost = 3 },
            new("d", 4, 4, 3),
        ];
        int[] sides = [533, 753, 433, 434, 522, 354, 554, 542, 752];
        var boxes = sides.Select(all => new Box($"{all}", all / 100, all / 10 % 10, all % 10));
        var problem = new Problem(fleet, [.. boxes.Select(box => box with { Vertical = Sides.Height })])
        {
            Objectives = [Objective.Load, Objective.Size, Objective.Cost],
            Limits = [new(Objective.Cost, 4)],
        };

        var result = Solve(problem, steps: 1500);

        Assert.InRange(result.Bounds[Objective.Cost], 0, result.Figures[Objective.Cost]);
    }

    [Fact]
    public void Sheets_that_must_lie_on_each_other_rule_the_flat_carton_out_at_once()
    {
        var sheets = Enumerable.Range(0, 11).Select(at => new Box($"{at}", 205 + at, 290 - at, 4));
        Container[] cartons = [new("tall", 240, 310, 250), new("flat", 360, 370, 40)];

        var result = Solve(new(cartons, [.. sheets]) { Objectives = [Objective.Cost, Objective.Size] }, steps: 20);

        Assert.Equal((Status.Optimal, "tall"), (result.Status, result.Plan.Loads.Single().ContainerId));
    }

    [Fact]
    public void The_most_load_is_found_and_proved() => Gen.Int.ForAll(cases: 25, assert: seed =>
    {
        var problem = Order(6, seed, Objective.Load) with { Containers = [new("bin", 7, 6, 6)] };
        double best = Enumerable.Range(1, 63)
            .Select(mask => problem.Boxes.Where((_, at) => (mask >> at & 1) != 0).ToArray())
            .OrderByDescending(some => some.Sum(box => box.Volume))
            .First(some => new FamilyExact().Solve(new([problem.Containers[0] with { Count = 1 }], some)).IsValid)
            .Sum(box => box.Volume);

        var result = ExactOnly.Solve(problem, Work(100_000));

        Assert.Equal((Status.Optimal, best), (result.Status, result.Figures[Objective.Load]));
    });

    [Fact]
    public void The_cheapest_fleet_is_that_of_the_partition_search() => Gen.Int.ForAll(cases: 25, assert: seed =>
    {
        var problem = Order(8, seed, Objective.Cost) with
        {
            Containers = [new("large", 8, 7, 6) { Cost = 3, MaxWeight = 45 }, new("small", 6, 5, 5) { Cost = 2 }],
        };

        var (ours, theirs) = (ExactOnly.Solve(problem, Work(100_000)), new FamilyExact().Solve(problem));

        Assert.Equal((Status.Optimal, theirs.Costs[0]), (ours.Status, ours.Costs[0]));
    });

    [Fact]
    public void The_search_on_overlaps_puts_a_cut_container_together() => Gen.Int.ForAll(cases: 20, assert: seed =>
    {
        // Each cut is upright, or else has the same pieces above and below, so every base rests whole.
        var (rng, room, pieces) = (new Rng(seed), new Cells(40, 24, 20), new List<Cells> { new(38, 23, 10) });
        while (pieces.Count < 6)
        {
            var piece = pieces.MaxBy(one => one.Volume);
            int axis = piece.X >= piece.Y ? 0 : 1, cut = piece[axis] / 3 + rng.Below(piece[axis] / 3);
            pieces.Remove(piece);
            pieces.AddRange([piece.With(axis, cut), piece.With(axis, piece[axis] - cut)]);
        }

        Cells[][] ways = [.. pieces.Concat(pieces).OrderByDescending(one => one.Volume)
            .Select(one => (Cells[])[one, new(one.Y, one.X, one.Z)])];
        var problem = new Problem(
            [new("bin", room.X, room.Y, room.Z)],
            [.. ways.Select((way, at) => new Box($"{at}", way[0].X, way[0].Y, way[0].Z))])
        {
            Rules = seed % 2 == 0 ? MostSupport : new(),
        };

        var places = new OverlapSearch([.. ways.Select(one => new Member(one))], room, seed % 2 == 0 ? 0.7 : 0, rng)
            .Run(moves: 300_000, () => false);

        Assert.NotNull(places);
        Assert.True(IsValid(problem, places.Select((box, at) =>
            new Placement($"{at}", new(box.At.X, box.At.Y, box.At.Z), new(box.Size.X, box.Size.Y, box.Size.Z)))));
    });

    private static bool IsValid(Problem problem, IEnumerable<Placement> boxes) =>
        Checker.Check(problem, new([new(problem.Containers[0], boxes.OrderBy(box => box.Position.Z))])) is [];

    /// <summary>The slow and obvious twin.</summary>
    private static bool FitsOnWholePlaces(Problem problem, Placement[] placed)
    {
        if (placed.Length == problem.Boxes.Count) return IsValid(problem, placed);
        var (box, room) = (problem.Boxes[placed.Length], problem.Containers[0].Size);
        var places =
            from size in box.Orientations()
            from x in Starts(room.Length - size.Length)
            from y in Starts(room.Width - size.Width)
            from z in Starts(room.Height - size.Height)
            select new Placement(box.Id, new(x, y, z), size);
        return places.Any(place =>
            !placed.Any(other => Overlap(place, other)) && FitsOnWholePlaces(problem, [.. placed, place]));

        static IEnumerable<int> Starts(double play) => Enumerable.Range(0, Math.Max(0, (int)play + 1));

        static bool Overlap(Placement a, Placement b) =>
            Enum.GetValues<Axis>().All(axis => a.Position[axis] < b.End[axis] && b.Position[axis] < a.End[axis]);
    }
}
