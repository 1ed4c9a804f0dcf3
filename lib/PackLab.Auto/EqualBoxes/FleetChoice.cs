using PackLab.Search.RuinRecreate;

namespace PackLab.Search.EqualBoxes;

/// <summary>A container that holds so many equal boxes at some prices, and its load of that many or fewer.</summary>
internal sealed record LoadOption(BinType Type, int Boxes, ObjectiveVector Prices, Func<int, Load> Load);

/// <summary>The cheapest loads for equal boxes, or for as many as the containers at hand take: a knapsack.</summary>
internal static class FleetChoice
{
    private const long MostSteps = 3_000_000;

    public static List<LoadOption> Best(Cargo cargo, LoadOption[] options)
    {
        var ranking = new Ranking(cargo.Merged with { Limits = [] }, keepsFront: false);
        List<LoadOption> fleet = [];
        int[] atHand = Array.ConvertAll(cargo.BinTypes, type => type.Count);
        int left = cargo.Count;

        // Of very many boxes, most go into the loads that are cheapest for each box.
        foreach (var option in options.OrderBy(one => (cargo.PriceOf(one.Prices) / one.Boxes, -one.Boxes)))
        {
            bool IsTooLong() => left > 2 * option.Boxes && (long)left * options.Length > MostSteps;
            for (; atHand[option.Type.Index] > 0 && IsTooLong(); left -= option.Boxes)
            {
                fleet.Add(option);
                atHand[option.Type.Index]--;
            }
        }

        var best = new Choice?[left + 1];
        best[0] = new(new ObjectiveVector(cargo.Objectives), atHand, null, null);
        for (int held = 0; held < left; held++)
        {
            foreach (var option in best[held] is null ? [] : options)
            {
                var (choice, type, next) = (best[held]!, option.Type.Index, Math.Min(left, held + option.Boxes));
                var prices = choice.Prices + option.Prices;
                if (choice.AtHand[type] == 0 || (best[next] is { } rival && ranking.Covers(rival.Prices, prices)))
                {
                    continue;
                }

                int[] rest = choice.AtHand[type] > left ? choice.AtHand : [.. choice.AtHand];
                if (rest != choice.AtHand) rest[type]--;
                best[next] = new(prices, rest, option, choice);
            }
        }

        for (var choice = best.Last(one => one is not null); choice?.Last is { } option; choice = choice.Before)
        {
            fleet.Add(option);
        }

        return fleet;
    }

    private sealed record Choice(ObjectiveVector Prices, int[] AtHand, LoadOption? Last, Choice? Before);
}
