using System.Runtime.Intrinsics;
using CsCheck;
using PackLab.Search;
using PackLab.Search.RuinRecreate;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

/// <summary>What ruin and recreate keeps up move by move, against a twin that works it all out anew.</summary>
public class RuinRecreateTests
{
    private const int Moves = 40;

    [Fact]
    public void After_every_move_the_state_is_what_its_items_imply()
    {
        int compared = 0;
        Gen.Int.ForAll(cases: 60, assert: seed =>
        {
            var problem = Draw(seed, mostBoxes: 24).Unweighted();
            if (seed % 3 == 0) problem = OwnRuleTests.WithAskedRules(problem, seed);
            if (seed % 4 == 0) problem = problem with { Objectives = [.. problem.Objectives, OwnObjectiveTests.Lift] };
            if (new Cargo(problem) is not { Count: > 0 } cargo) return;

            var lane = LaneOf(cargo, seed);
            for (int move = 0; move < Moves; move++)
            {
                lane.Step();
                if (lane.Current?.Working is not { } working) continue;

                compared++;
                Assert.Empty(working.Changes);
                Assert.Equal(
                    cargo.Copies().Select(piece => piece.Index),
                    working.Bins.SelectMany(bin => bin.Items.ToArray(), (_, item) => item.Piece).Concat(working.Left)
                        .Select(piece => piece.Index).Order());
                Assert.All(working.Bins.Where(bin => bin.Items.Length > 0), bin => AssertSound(cargo, bin));
            }
        });
        Assert.InRange(compared, 25 * Moves, 60 * Moves);
    }

    [Fact]
    public void Maximal_spaces_are_those_that_trying_every_cuboid_finds() => Gen.Int.ForAll(cases: 100, assert: seed =>
    {
        var (rng, room) = (new Rng(seed), new Size(5, 4, 3));
        var (spaces, taken) = (new MaximalSpaces(room), new List<Region>());
        while (spaces.All is [_, ..] all && taken.Count < 6)
        {
            var (at, most) = all[rng.Below(all.Count)];
            var size = new Size(Part(most.Length), Part(most.Width), Part(most.Height));
            at = at with { X = at.X + rng.Below(1 + (int)(most.Length - size.Length)) };
            var before = spaces.Copy();

            spaces.Place(at, size);

            taken.Add(Region.At(at.X, at.Y, at.Z, Region.Of(size)));
            Assert.Equal(all, before.All);
            Assert.Equal(
                InWords(SlowSpaces(room, taken)),
                InWords(spaces.All.Select(one =>
                    Region.At(one.Position.X, one.Position.Y, one.Position.Z, Region.Of(one.Size)))));
        }

        double Part(double side) => 1 + rng.Below((int)side);
    });

    private static Lane LaneOf(Cargo cargo, int seed)
    {
        var (auto, rng) = (new Auto(), new Rng(seed));
        var (settings, context) = (RuinRecreateSettings.For(cargo, auto), auto.Start(cargo.Problem, Work(Moves)));
        var archive = new Archive<Solution>(new Ranking(cargo.Problem, keepsFront: true));
        archive.Offer(new Construction(cargo, settings, rng, context).Build(byFamily: false));
        return new Lane(cargo, settings with { Turn = 8 }, archive, new OpenObjectives(cargo, true), rng, context);
    }

    private static void AssertSound(Cargo cargo, Bin bin)
    {
        Item[] items = [.. bin.Items];
        Assert.Equal(items.Sum(item => item.Piece.Volume), bin.Volume, Close);
        Assert.Equal(items.Sum(item => item.Piece.Weight), bin.Weight, Close);
        Assert.Equal(items.Sum(item => item.Piece.Bulk), bin.Bulk, Close);
        Assert.Equal(items.Sum(item => item.Piece.Signature) + bin.Type.Index, bin.Signature);
        Assert.Equal(items.Select(item => item.Piece.Family).Except([0]).Count(), bin.Families);
        Assert.All([0, 1, 2], axis => Assert.Equal(
            items.Sum(item => item.Piece.Weight * (item.Place.Low + item.Place.High)[axis] / 2),
            bin.Moment[axis], Close));
        Assert.Equal(
            items.Select(item => (item.Position, item.Size)), bin.View.Boxes.Select(box => (box.Position, box.Size)));
        AssertSpacesAreEmptyAndMissNone(cargo, bin, items);

        // The checker, on the load as a plan would state it.
        var load = bin.Freeze().ToLoad(cargo, piece => piece.Boxes[0].Id);
        var problem = cargo.Merged with { Limits = [] };
        var result = new Result(problem, Tidy.Plan(problem, new Plan([load])), new RunRecord { Method = "twin" });
        Rule[] broken = [.. result.Violations.Select(one => one.Rule).Except([Rule.Complete])];
        Assert.Empty(broken.Except([Rule.CenterOfGravity, Rule.MaxImbalance, Rule.Other]));
        Assert.Equal(bin.Freeze().Evaluation.Excess, bin.Evaluation.Excess, Close);
        if (bin.Evaluation.Excess > 0) return;

        Assert.Empty(broken);
        foreach (var objective in cargo.Objectives)
        {
            // Letting boxes down can only lessen the deviation.
            double ours = bin.Freeze().Values[objective], measured = result.Figures[objective];
            Assert.True(
                Close(ours, measured) || (objective == Objective.Deviation && cargo.MaySettle && measured < ours),
                $"{objective}: the search has {ours}, and the checker {measured}");
        }
    }

    /// <summary>Wherever a piece fits, against a wall or an item along each axis, some space holds it.</summary>
    private static void AssertSpacesAreEmptyAndMissNone(Cargo cargo, Bin bin, Item[] items)
    {
        var walls = Region.At(0, 0, 0, Region.Of(bin.Room));
        Region[] spaces = Array.ConvertAll(bin.Spaces.All.ToArray(), space => space.Room);
        Assert.All(spaces, space => Assert.True(walls.Contains(space) && IsFree(space)));

        var size = cargo.Pieces[^1].Sizes[0];
        var places =
            from x in Starts(0)
            from y in Starts(1)
            from z in cargo.Rules.SingleLayer ? [0] : Starts(2)
            select Region.At(x, y, z, size);
        Assert.All(
            places.Where(place => walls.Contains(place) && IsFree(place)),
            place => Assert.Contains(spaces, space => space.Contains(place)));

        bool IsFree(Region region) => !items.Any(item => item.Place.Overlaps(region));

        IEnumerable<double> Starts(int axis) => items.Select(item => item.Place.High[axis]).Append(0).Distinct();
    }

    /// <summary>The empty cuboids with whole corners that no other contains.</summary>
    private static IEnumerable<Region> SlowSpaces(Size room, List<Region> taken)
    {
        Region[] empty =
        [
            .. from x in Spans(room.Length)
               from y in Spans(room.Width)
               from z in Spans(room.Height)
               let region = new Region(
                   Vector256.Create(x.From, y.From, z.From, 0), Vector256.Create(x.To, y.To, z.To, 0))
               where !taken.Exists(box => box.Overlaps(region))
               select region,
        ];
        return empty.Where(region => empty.Count(other => other.Contains(region)) == 1);

        static IEnumerable<(double From, double To)> Spans(double side) =>
            from to in Enumerable.Range(1, (int)side)
            from start in Enumerable.Range(0, to)
            select ((double)start, (double)to);
    }

    private static string[] InWords(IEnumerable<Region> regions) =>
        [.. regions.Select(region => $"{region.Low} {region.High}").Order(StringComparer.Ordinal)];

    private static bool Close(double a, double b) => Math.Abs(a - b) <= 1e-6 + 1e-9 * Math.Abs(a);
}
