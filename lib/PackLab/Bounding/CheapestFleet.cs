namespace PackLab.Bounding;

/// <summary>
/// The cheapest whole numbers of containers that offer enough of every gauge, by branch and bound on one type after
/// another. If that takes too long, the answer is the relaxation's.
/// </summary>
internal sealed class CheapestFleet(Gauge[] gauges, double[] counts)
{
    private const int MostNodes = 3000;

    // The rounding of long sums must not ask for one more container.
    private const double Rounding = 1e-9;

    private readonly double[][] offers = Array.ConvertAll(gauges, gauge =>
        Array.ConvertAll(gauge.Capacities, most => most > 0 ? most + gauge.Slack : 0));

    private readonly double[] needs = Array.ConvertAll(gauges, gauge => gauge.Total);

    /// <summary>Whether all containers together offer enough.</summary>
    public bool IsEnough => Enumerable.Range(0, needs.Length).All(row =>
        IsMet(row, needs[row] - offers[row].Zip(counts, (offer, count) => offer > 0 ? offer * count : 0).Sum()));

    /// <summary>A price that no fleet within the ceilings is below; infinite if there is no such fleet.</summary>
    public double Cheapest(double[] prices, Ceiling[] ceilings)
    {
        if (needs.Length == 0) return 0;
        int[] order = [.. Enumerable.Range(0, counts.Length).OrderByDescending(type => offers[0][type])];
        var goal = new Tariff(this, prices, order);
        Tariff[] limited = Array.ConvertAll(ceilings, ceiling => new Tariff(this, ceiling.Prices, order));
        double step = CommonStep(prices), root = RoundUp(goal.Least(needs, 0)), best = double.PositiveInfinity;
        double[] taken = new double[counts.Length];
        int nodes = 0;
        Branch(0, needs);
        return nodes > MostNodes ? root : best;

        void Branch(int depth, double[] left)
        {
            int type = order[depth];
            double enough = Enumerable.Range(0, left.Length).Max(row => offers[row][type] > 0 && !IsMet(row, left[row])
                ? Math.Ceiling((left[row] - Rounding * needs[row]) / offers[row][type])
                : 0);
            double previous = double.PositiveInfinity;
            for (double copies = Math.Min(enough, counts[type]); copies >= 0 && ++nodes <= MostNodes; copies--)
            {
                taken[type] = copies;
                double[] rest = [.. left.Select((need, row) => need - taken[type] * offers[row][type])];
                double bound = goal.Spent(taken) + goal.Least(rest, depth + 1);

                // The bound is convex in the copies: once it is too high and rising, it stays so.
                if (double.IsInfinity(bound) || (bound >= best && bound > previous * (1 + Rounding))) break;
                previous = bound;
                if (RoundUp(bound) >= best) continue;
                if (ceilings.Where((ceiling, at) => !ceiling.Allows(Price(limited[at]))).Any()) continue;
                if (depth + 1 == order.Length) best = bound;
                else Branch(depth + 1, rest);

                double Price(Tariff tariff) => tariff.Spent(taken) + tariff.Least(rest, depth + 1);
            }

            taken[type] = 0;
        }

        double RoundUp(double price) => step > 0 ? step * Math.Ceiling(price / step * (1 - 2 * Rounding)) : price;
    }

    /// <summary>What every total is a multiple of, where prices are all equal or all whole; otherwise 0.</summary>
    private static double CommonStep(double[] prices)
    {
        return prices.Distinct().Count() == 1 || prices.All(double.IsInteger) ? prices.Aggregate(Divisor) : 0;

        static double Divisor(double a, double b) => b == 0 ? a : Divisor(b, a % b);
    }

    private bool IsMet(int row, double left) => left <= Rounding * needs[row];

    private double Count(int type) => counts[type];

    /// <summary>Prices, with the types in order of value for money under each gauge.</summary>
    private sealed class Tariff(CheapestFleet fleet, double[] prices, int[] order)
    {
        private readonly int[][] bestFirst = Array.ConvertAll(fleet.offers, offer => Enumerable.Range(0, order.Length)
            .Where(at => offer[order[at]] > 0).OrderBy(at => prices[order[at]] / offer[order[at]]).ToArray());

        public double Spent(double[] taken) => taken.Zip(prices, (copies, price) => copies * price).Sum();

        /// <summary>The price of the dearest gauge, if types from a depth on may be bought in fractions.</summary>
        public double Least(double[] left, int depth)
        {
            double dearest = 0;
            for (int row = 0; row < left.Length; row++)
            {
                double need = left[row] - Rounding * fleet.needs[row], price = 0;
                foreach (int at in bestFirst[row])
                {
                    if (need <= 0) break;
                    if (at < depth) continue;
                    double offer = fleet.offers[row][order[at]], count = fleet.Count(order[at]);
                    price += Math.Min(count, need / offer) * prices[order[at]];
                    need -= count * offer;
                }

                dearest = Math.Max(dearest, need > 0 ? double.PositiveInfinity : price);
            }

            return dearest;
        }
    }
}

/// <summary>The most that a fleet may come to, at some price for each type.</summary>
internal sealed record Ceiling(double[] Prices, double Most)
{
    public bool Allows(double total) => total <= Most * (1 + 1e-9) + Precision.Slack;
}
