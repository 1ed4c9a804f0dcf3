namespace PackLab;

/// <summary>
/// The 0-1 knapsack, by dynamic programming on an expanding core (Pisinger 1997). From the greedy choice, items are
/// put in or taken out, nearest the first misfit first. A choice is kept while it is undominated and can still win.
/// </summary>
internal sealed class Knapsack(IEnumerable<Knapsack.Item> offered, double room)
{
    private const int MostChoices = 1 << 20, MostSteps = 1 << 25;

    private readonly Item[] items = [.. offered.OrderByDescending(item => item.Density)];

    // Rounding must not shut out an exact fit.
    private readonly double capacity = room * (1 + 1e-12);

    /// <summary>By rising volume and value.</summary>
    private List<Item> choices = [], spare = [];

    private int nextIn, nextOut;
    private double best;

    public KnapsackBound Solve()
    {
        var greedy = new Item(0, 0);
        while (nextIn < items.Length && (greedy + items[nextIn]).Volume <= capacity) greedy += items[nextIn++];
        (nextOut, best, choices) = (nextIn - 1, greedy.Value, [greedy]);

        double dantzig = Promise(greedy);
        for (int turn = 0, steps = 0; choices.Count > 0 && (nextIn < items.Length || nextOut >= 0); turn++)
        {
            steps += choices.Count;
            if (choices.Count > MostChoices || steps > MostSteps) return new KnapsackBound(dantzig, IsExact: false);
            bool putIn = nextOut < 0 || (nextIn < items.Length && turn % 2 == 0);
            Branch(putIn ? items[nextIn++] : -items[nextOut--]);
        }

        return new KnapsackBound(best, IsExact: true);
    }

    /// <summary>Merges the choices as they are with the choices after a change.</summary>
    private void Branch(Item change)
    {
        spare.Clear();
        double highest = double.NegativeInfinity;
        for (int kept = 0, changed = 0, count = choices.Count; kept < count || changed < count;)
        {
            bool keep = changed == count
                || (kept < count && choices[kept].Volume <= choices[changed].Volume + change.Volume);
            var choice = keep ? choices[kept++] : choices[changed++] + change;
            if (choice.Value <= highest) continue;

            highest = choice.Value;
            if (choice.Volume <= capacity) best = Math.Max(best, choice.Value);
            if (Promise(choice) <= best) continue;
            if (spare.Count > 0 && spare[^1].Volume == choice.Volume) spare[^1] = choice;
            else spare.Add(choice);
        }

        (choices, spare) = (spare, choices);
    }

    /// <summary>The value if the room that is left, or lacking, is traded at the best density still open.</summary>
    private double Promise(Item choice) => (capacity - choice.Volume) switch
    {
        >= 0 and var left => choice.Value + (nextIn < items.Length ? left * items[nextIn].Density : 0),
        var lacking => nextOut >= 0 ? choice.Value + lacking * items[nextOut].Density : double.NegativeInfinity,
    };

    /// <summary>An item, or the sum of several.</summary>
    internal readonly record struct Item(double Volume, double Value)
    {
        public double Density => Value / Volume;

        public static Item operator +(Item a, Item b) => new(a.Volume + b.Volume, a.Value + b.Value);

        public static Item operator -(Item a) => new(-a.Volume, -a.Value);
    }
}
