using CsCheck;
using PackLab.Papers;

namespace PackLab.Tests.AirCargo;

/// <summary>Problems with any mix of what two-phase accepts, and any setting of it.</summary>
internal static class Shipments
{
    public static Gen<TwoPhase> Settings { get; } = Gen.Select(
        Gen.Int[0, 100], Gen.Enum<Merit>(), Gen.Enum<UldOrder>(), Gen.Enum<BoxOrder>(), Gen.Int[1, 100],
        Gen.Enum<Balancing>(),
        (beta, merit, ulds, boxes, delta, balancing) => new TwoPhase
        {
            Beta = beta / 100.0,
            Merit = merit,
            UldOrder = ulds,
            BoxOrder = boxes,
            Delta = delta,
            Balancing = balancing,
        });

    public static Gen<Problem> Problems { get; } = Gen.Int.Select(seed => Draw(new Rng(seed)));

    private static Problem Draw(Rng rng)
    {
        double unit = ((double[])[1, 0.1, 0.007, 1 / 3.0, 250, 1e5 / 7])[rng.Below(6)];
        bool ragged = rng.Chance(0.3);
        return new Problem(Several(4, DrawContainer), Several(12, DrawBox))
        {
            Rules = new Rules
            {
                Support = rng.Chance(0.2) ? null : new Support
                {
                    Corners = rng.Chance(0.7) ? 4 : From(0, 3),
                    Area = Perhaps(0.2, 0.9),
                    Gap = rng.Chance(0.3) ? Length(0, 2) : 0,
                    WallGap = rng.Chance(0.5) ? Length(0, 1) : 0,
                },
            },
        };

        Box DrawBox(int index) => new($"b{index}", Length(1, rng.Chance(0.05) ? 30 : 7), Length(1, 6), Length(1, 5))
        {
            Quantity = From(1, 5),
            Weight = From(0, 30) / 10 * 0.7 * From(1, 5),
            Vertical = (Sides)From(1, 7),
            Turn = rng.Chance(0.8),
            Fragile = rng.Chance(0.25),
        };

        Container DrawContainer(int index)
        {
            var size = new Size(Length(10, 20), Length(5, 14), Length(8, 14));
            var corners = Enum.GetValues<Corner>().Where(_ => rng.Chance(0.35));
            return new Container($"c{index}", size.Length, size.Width, size.Height)
            {
                Count = Perhaps(0.3, From(0, 2)),
                Cost = rng.Chance(0.5) ? size.Volume / Math.Pow(unit, 3) : From(0, 5),
                MaxWeight = Perhaps(0.4, From(5, 60)),
                Cuts = [.. corners.Select(corner => new Cut(corner, Length(1, 4), Length(1, 3)))],
                CenterOfGravity = rng.Chance(0.2) ? null : new Zone(
                    Around(size.Length), Around(size.Width), Perhaps(0.7, new Interval(0, Length(1, 6)))),
            };
        }

        Interval? Around(double side) =>
            Perhaps(0.8, new Interval(side * (0.5 - From(0, 2) / 20.0), side * (0.5 + From(0, 2) / 20.0)));

        double Length(int low, int high) => unit * (From(low, high) + (ragged ? rng.Below(1000) / 1001.0 : 0));

        int From(int low, int high) => low + rng.Below(high - low + 1);

        T[] Several<T>(int most, Func<int, T> draw) => [.. Enumerable.Range(0, From(1, most)).Select(draw)];

        T? Perhaps<T>(double chance, T value)
            where T : struct => rng.Chance(chance) ? value : null;
    }
}
