using CsCheck;
using PackLab.Papers;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Pallets;

public class OpenHeightTests
{
    private static readonly Container Pallet = new("pallet", 3, 3, 20) { Open = Sides.Height, Count = 1 };

    [Fact]
    public void It_proves_the_height_that_brute_force_finds() =>
        Gen.Select(Gen.Int[1, 3], Gen.Int[1, 3], Gen.Int[1, 3], Gen.Bool).Array[1, 4].ForAll(
            drawn =>
            {
                Box[] boxes =
                [
                    .. drawn.Select((one, index) => new Box($"{index}", one.Item1, one.Item2, one.Item3)
                    {
                        Vertical = Sides.Height,
                        Turn = one.Item4,
                    }),
                ];
                var result = new OpenHeightMip().Solve(On(Pallet, boxes));

                Assert.Equal(Status.Optimal, result.Status);
                Assert.Equal(Lowest(boxes, []), result.Plan.Loads[0].Size.Height, 1e-6);
                Assert.True(result.Figures.Support.LeastArea > 0);
            },
            cases: 30);

    [Theory]
    [InlineData(20)]
    [InlineData(1)]
    public void It_finds_the_pinwheel_that_rows_miss(double limit)
    {
        Box[] boxes = [new("brick", 2, 1, 1) { Quantity = 4 }, new("cube", 1, 1, 1)];
        var result = new OpenHeightMip().Solve(On(Pallet with { Height = limit }, boxes));

        Assert.Equal((Status.Optimal, 9), (result.Status, result.Figures[Objective.Size]));
    }

    [Fact]
    public void A_limit_that_is_too_low_is_proved_so() => Assert.Equal(
        Status.Impossible, new OpenHeightMip().Solve(On(Pallet with { Height = 3 }, Cube("a"), Cube("b"))).Status);

    [Fact]
    public void Other_open_sides_are_refused() => Assert.Contains(
        "only open side", RefusalOf(() => new OpenHeightMip().Solve(On(Pallet with { Open = Sides.All }, Cube("a")))));

    private static Problem On(Container pallet, params Box[] boxes) =>
        new([pallet], boxes) { Objectives = [Objective.Size] };

    /// <summary>Drops the boxes in every order, at every spot.</summary>
    private static double Lowest(Box[] left, Placement[] placed) => left.Length == 0
        ? placed.Max(box => box.End.Z)
        : (from box in left
           from size in box.Orientations()
           from x in Enumerable.Range(0, 4 - (int)size.Length)
           from y in Enumerable.Range(0, 4 - (int)size.Width)
           let z = placed.Where(at => at.Position.X < x + size.Length && x < at.End.X
               && at.Position.Y < y + size.Width && y < at.End.Y).Select(at => at.End.Z).DefaultIfEmpty().Max()
           select Lowest([.. left.Except([box])], [.. placed, new(box.Id, new Point(x, y, z), size)])).Min();
}
