using CsCheck;
using PackLab.Geometry;

namespace PackLab.Tests.ShoeBoxes;

public class MaxRectsTests
{
    private const int Length = 9, Width = 7;

    [Fact]
    public void Finds_a_free_place_whenever_there_is_one() => Gen
        .Select(Gen.Select(Gen.Int[1, 5], Gen.Int[1, 5]).Array[1, 20], Gen.Enum<Fit>(), Gen.Bool)
        .ForAll((sizes, fit, turn) =>
        {
            var (floor, taken) = (new MaxRects(Length, Width), new List<Rect>());
            foreach (var (a, b) in sizes)
            {
                Rect[] free = [.. FreePlaces(a, b, taken), .. turn ? FreePlaces(b, a, taken) : []];
                if (floor.Find(a, b, fit, turn) is not { } found)
                {
                    Assert.Empty(free);
                    continue;
                }

                Assert.Contains(found, free);
                if (fit == Fit.Corner) Assert.Equal(free.Min(place => (place.EndX, place.Y)), (found.EndX, found.Y));
                floor.Place(found);
                taken.Add(found);
            }
        });

    private static IEnumerable<Rect> FreePlaces(int length, int width, List<Rect> taken) =>
        from x in Enumerable.Range(0, Length - length + 1)
        from y in Enumerable.Range(0, Width - width + 1)
        where taken.All(other => x >= other.EndX || y >= other.EndY || x + length <= other.X || y + width <= other.Y)
        select new Rect(x, y, length, width);
}
