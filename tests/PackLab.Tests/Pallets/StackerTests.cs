using CsCheck;
using PackLab.Geometry;
using PackLab.Papers;
using PackLab.Papers.Pallets;

namespace PackLab.Tests.Pallets;

public class StackerTests
{
    private static readonly Cells Room = new(7, 7, 20);

    // Copies stand together in the list, as in a problem.
    private static readonly Gen<Item[]> Orders = Gen
        .Select(Gen.Int[1, 7], Gen.Int[1, 4], Gen.Int[1, 5], (x, y, z) => new Cells(x, y, z)).Array[1, 24]
        .Select(sizes => sizes.GroupBy(size => size).SelectMany(same => same)
            .Select((size, i) => new Item($"{i}", default, size, MayTurn: true)).ToArray());

    private static SearchContext Context => new Layers().Start(Sketch.InBin(Sketch.Cube("a")), null);

    [Fact]
    public void Takes_the_stacks_that_listing_them_all_would() =>
        Gen.Select(Orders, Gen.Int[2, 8], Gen.Int[0, 2], Gen.Int[0, 2]).ForAll(
            (items, target, heightTolerance, trioTolerance) =>
            {
                var ceiling = Room with { Z = target + heightTolerance };
                var stacker = new Stacker(new RemainingBoxes(items), target - heightTolerance, ceiling, Context);
                Unit[] units = [.. stacker.Trios(trioTolerance), .. stacker.Pairs()];

                Assert.Equal(
                    AsPrinted(items, target, heightTolerance, trioTolerance).Select(InWords),
                    units.Select(unit => InWords(unit.Items)));
            },
            cases: 500);

    [Fact]
    public void The_commonest_sum_is_that_of_all_combinations() => Orders.ForAll(items => Assert.Equal(
        items.SelectMany((a, i) => items.Take(i), (a, b) => (int?)(a.Cells.Z + b.Cells.Z)).Where(sum => sum <= 7)
            .GroupBy(sum => sum).OrderBy(same => (-same.Count(), same.Key)).FirstOrDefault()?.Key,
        new RemainingBoxes(items).CommonestSum(most: 7, Context)));

    private static string InWords(IEnumerable<Item> stack) => string.Join(", ", stack.Select(item => item.Cells));

    /// <summary>Algorithms 1 and 2, item by item. Among equally fit stacks, copies rank as the first of them.</summary>
    private static IEnumerable<Item[]> AsPrinted(Item[] items, int target, int heightTolerance, int trioTolerance)
    {
        var pairs = (
            from top in items
            from bottom in items
            where top != bottom && Math.Abs(top.Cells.Z + bottom.Cells.Z - target) <= heightTolerance
            select new[] { bottom, top }).ToList();
        var trios =
            from one in pairs
            join other in pairs on one[0] equals other[0]
            let length = one[1].Cells.X + other[1].Cells.X
            where one != other && Math.Abs(length - one[0].Cells.X) <= trioTolerance && length <= Room.X
            select new[] { one[0], one[1], other[1] };

        var used = new HashSet<Item>();
        foreach (var stack in trios.OrderBy(Rank).Concat(pairs.OrderBy(Rank)).Where(stack => !used.Overlaps(stack)))
        {
            used.UnionWith(stack);
            yield return stack;
        }

        (decimal, int, int, int) Rank(Item[] stack) => (
            Math.Round(Math.Abs(1 - (decimal)stack.Skip(1).Sum(top => top.Area) / stack[0].Area), 20),
            Listed(stack[1]), Listed(stack[0]), Listed(stack[^1]));

        int Listed(Item item) => Array.FindIndex(items, other => other.Cells == item.Cells);
    }
}
