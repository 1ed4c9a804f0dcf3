using PackLab.Search.RuinRecreate;

namespace PackLab.Search.EqualBoxes;

/// <summary>A container that holds so many equal boxes at some prices, and its load of that many or fewer.</summary>
internal sealed record LoadOption(BinType Type, int Boxes, ObjectiveVector Prices, Func<int, Load> Load);

/// <summary>The cheapest loads for equal boxes, or for as many as the containers at hand take: a knapsack.</summary>
internal sealed class FleetChoice
{
    private const int MostSteps = 1_000_000;

    private readonly Ranking ranking;
    private readonly LoadOption[] cheapestFirst;
    private readonly LoadOption[][] byType;
    private readonly int[] atHand;
    private readonly List<LoadOption> fleet = [];
    private int left;

    private FleetChoice(Cargo cargo, LoadOption[] options)
    {
        ranking = new Ranking(cargo.Merged with { Limits = [] }, keepsFront: false);
        cheapestFirst = [.. options.OrderBy(one => (cargo.PriceOf(one.Prices) / one.Boxes, -one.Boxes))];
        byType = [.. options.GroupBy(option => option.Type).Select(Unbeaten)];
        (atHand, left) = (Array.ConvertAll(cargo.BinTypes, type => type.Count), cargo.Count);
    }

    private IEnumerable<LoadOption> Largest => byType.Select(same => same[0]);

    public static List<LoadOption> Best(Cargo cargo, LoadOption[] options)
    {
        var choice = new FleetChoice(cargo, options);
        choice.TakeTheBulk();
        choice.TakeTheRest(new ObjectiveVector(cargo.Objectives));
        return choice.fleet;
    }

    /// <summary>The loads that cost less than any larger one, the largest first.</summary>
    private LoadOption[] Unbeaten(IEnumerable<LoadOption> options)
    {
        List<LoadOption> kept = [];
        foreach (var option in options.OrderByDescending(one => one.Boxes))
        {
            if (kept is [] || !ranking.Covers(kept[^1].Prices, option.Prices)) kept.Add(option);
        }

        return [.. kept];
    }

    /// <summary>Of very many boxes, most go into the loads that are cheapest for each box.</summary>
    private void TakeTheBulk()
    {
        var largest = Largest.ToHashSet();
        foreach (var option in cheapestFirst)
        {
            // A small load must not use up containers that are scarce.
            ref int containers = ref atHand[option.Type.Index];
            if (!largest.Contains(option) && (long)containers * option.Boxes < left) continue;
            for (; containers > 0; containers--, left -= option.Boxes)
            {
                if (left <= 2 * option.Boxes || (long)left * cheapestFirst.Length <= MostSteps) return;
                fleet.Add(option);
            }
        }
    }

    /// <summary>Dynamic programming on the boxes held. The last load may be any, and the others the cheapest.</summary>
    private void TakeTheRest(ObjectiveVector free)
    {
        LoadOption[] usual = [.. cheapestFirst.Take(1 + MostSteps / (left + 1)).Union(Largest)];
        int[] lastOfType = new int[byType.Length];
        var best = new Choice?[left + 1];
        best[0] = new(free, atHand, null, null);
        for (int held = 0; held < left; held++)
        {
            if (best[held] is not { } choice) continue;
            foreach (var option in usual) Try(choice, held, option);
            foreach (var (type, same) in byType.Index())
            {
                ref int last = ref lastOfType[type];
                while (last + 1 < same.Length && held + same[last + 1].Boxes >= left) last++;
                if (last > 0) Try(choice, held, same[last]);
            }
        }

        for (var choice = best.Last(one => one is not null); choice?.Last is { } option; choice = choice.Before)
        {
            fleet.Add(option);
        }

        void Try(Choice choice, int held, LoadOption option)
        {
            var (type, next) = (option.Type.Index, Math.Min(left, held + option.Boxes));
            var prices = choice.Prices + option.Prices;
            if (choice.AtHand[type] == 0 || (best[next] is { } rival && ranking.Covers(rival.Prices, prices))) return;

            int[] rest = choice.AtHand[type] > left ? choice.AtHand : [.. choice.AtHand];
            if (rest != choice.AtHand) rest[type]--;
            best[next] = new(prices, rest, option, choice);
        }
    }

    private sealed record Choice(ObjectiveVector Prices, int[] AtHand, LoadOption? Last, Choice? Before);
}
