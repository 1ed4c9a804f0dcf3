using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>A weight on a square, as in <c>kg/m²</c>. A force counts as the weight that exerts it.</summary>
/// <param name="Grams">The weight.</param>
/// <param name="Millimetres">The side of the square.</param>
internal sealed partial record PressureUnit(decimal Grams, decimal Millimetres)
{
    private const decimal Newton = 1000 / 9.80665m;

    private static readonly Dictionary<string, string> Symbols =
        new() { ["psi"] = "lbin2", ["psf"] = "lbft2", ["pa"] = "nm2", ["kpa"] = "knm2" };

    private static readonly Dictionary<string, decimal> Forces =
        new() { ["n"] = Newton, ["dan"] = 10 * Newton, ["kn"] = 1000 * Newton };

    /// <summary>Reads <c>kg/m2</c>, <c>lb per sq ft</c>, <c>kPa</c> and the like. Null for anything else.</summary>
    public static PressureUnit? Named(string text)
    {
        string key = Heading.Key(text);
        if (OnSquare().Match(Symbols.GetValueOrDefault(key, key)) is not { Success: true } match) return null;
        string weight = match.Groups["weight"].Value;
        return new(
            Forces.TryGetValue(weight, out decimal force) ? force : Units.Grams[weight],
            Units.Millimetres[Measure.UnitNamed(match.Groups["side"].Value)!]);
    }

    /// <summary>That of a list, if it states both its units.</summary>
    public static PressureUnit? Of(Units units) =>
        units is ({ } length, { } weight) ? new(Units.Grams[weight], Units.Millimetres[length]) : null;

    /// <summary>In decimals, and not rounded: a usual limit in kg/mm² has three zeros after the point.</summary>
    public double Convert(double value, PressureUnit to) =>
        (double)((decimal)value * Grams / to.Grams * to.Millimetres / Millimetres * to.Millimetres / Millimetres);

    [GeneratedRegex("^(?<weight>kg|g|t|oz|lb|n|dan|kn)[sf]?(?:per|pro|par|por)?"
        + "(?:(?:square|sq|q)(?<side>[mcd]?m|in|inch|ft|foot|metre|meter)|(?<side>[mcd]?m|in|ft)2)$")]
    private static partial Regex OnSquare();
}
