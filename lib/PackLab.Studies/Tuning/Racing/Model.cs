using MathNet.Numerics.Distributions;

namespace PackLab.Studies;

/// <summary>The distribution from which a candidate's children are drawn, independently for each parameter.</summary>
/// <param name="Space">The parameters.</param>
/// <param name="Spreads">For each number and ordinal, a standard deviation as a share of its range.</param>
/// <param name="Odds">For each categorical parameter, the probability of each value.</param>
internal sealed record Model(
    ParameterSpace Space, Dictionary<string, double> Spreads, Dictionary<string, double[]> Odds)
{
    private const double FirstSpread = 0.5;

    private double Exponent => 1.0 / Space.Freedom;

    public static Model Initial(ParameterSpace space)
    {
        var model = new Model(space, [], []);
        foreach (var dimension in space.Dimensions)
        {
            if (dimension is Choice { Ordered: false } choice)
                model.Odds[choice.Name] = Normalised(choice.Levels.Select(_ => 1.0));
            else model.Spreads[dimension.Name] = FirstSpread;
        }

        return model;
    }

    /// <summary>The model drawn closer to an elite. It learns nothing about the elite's inactive parameters.</summary>
    /// <param name="elite">Its configuration.</param>
    /// <param name="children">The number of new candidates in this iteration.</param>
    /// <param name="weight">The probability that moves to the elite's own categorical values.</param>
    public Model Narrowed(Configuration elite, int children, double weight) => Map(
        (name, spread) => elite[name] is null ? spread : spread * Math.Pow(children, -Exponent),
        (name, odds) => elite[name] is not { } value ? odds : odds
            .Select((p, level) => p * (1 - weight) + (level == ((Choice)Space[name]).IndexOf(value) ? weight : 0))
            .Select(p => Math.Min(p, Math.Pow(0.2, Exponent))));

    /// <summary>The soft restart: wider again, but no wider than after its first narrowing.</summary>
    public Model Widened(int children) => Map(
        (_, spread) => Math.Min(spread * Math.Pow(children, 2 * Exponent), FirstSpread * Math.Pow(children, -Exponent)),
        (_, odds) => odds.Select(p => 0.9 * p + 0.1 * odds.Max()));

    /// <summary>A child. A number for which it has no parent's value is uniform.</summary>
    public Configuration Draw(Configuration? parent, Rng rng) => Space.Build(dimension =>
        Odds.TryGetValue(dimension.Name, out double[]? odds) ? ((Choice)dimension).Levels[Pick(odds, rng)]
        : dimension.At(parent?[dimension.Name] is { } value
            ? TruncatedNormal(dimension.PositionOf(value), Spreads[dimension.Name], rng)
            : rng.Unit()));

    /// <summary>An index, with a probability in proportion to its weight.</summary>
    public static int Pick(double[] weights, Rng rng)
    {
        double left = rng.Unit() * weights.Sum();
        int index = 0;
        while (index < weights.Length - 1 && (left -= weights[index]) >= 0) index++;
        return index;
    }

    // The mean lies in the range and the spread is at most half of it, so about half the draws or more are kept.
    private static double TruncatedNormal(double mean, double spread, Rng rng)
    {
        while (true)
        {
            double position = Math.Clamp(mean, 0, 1) + spread * Normal.InvCDF(0, 1, rng.Unit());
            if (position is >= 0 and <= 1) return position;
        }
    }

    private Model Map(Func<string, double, double> spread, Func<string, double[], IEnumerable<double>> odds) => new(
        Space,
        Spreads.ToDictionary(pair => pair.Key, pair => spread(pair.Key, pair.Value)),
        Odds.ToDictionary(pair => pair.Key, pair => Normalised(odds(pair.Key, pair.Value))));

    private static double[] Normalised(IEnumerable<double> weights)
    {
        double sum = weights.Sum();
        return [.. weights.Select(weight => weight / sum)];
    }
}
