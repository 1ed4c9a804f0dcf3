namespace PackLab.IO.Lists;

/// <summary>What boxes of a size can weigh. All figures are in kg, m³ and kg/m³.</summary>
internal static class Density
{
    /// <summary>From cushions to tiles.</summary>
    public const double LeastUsual = 20, MostUsual = 2000;

    // An empty carton has about 10, and solid steel 7,850.
    private const double Least = 4, Water = 1000, Steel = 8000, Lead = 11_400;
    private const double HeaviestByHand = 50, LargestByHand = 0.3;

    public static double Metres(string unit) => (double)Units.Millimetres[unit] / 1000;

    /// <summary>That of one of a lot's boxes. Null if the list states no unit of length.</summary>
    public static double? Volume(ListTable table, Lot lot) =>
        table.Units.Length is { } unit ? lot.Head.Size.Volume * Math.Pow(Metres(unit), 3) : null;

    public static bool IsTooLight(double weight, double volume) => weight / volume < Least;

    public static bool IsTooDense(double weight, double volume) => weight / volume > Steel;

    /// <summary>Whether no goods make such a box. Ingots may be denser than steel, but are made to be lifted.</summary>
    public static bool IsImpossible(double weight, double volume) =>
        weight / volume > (weight > HeaviestByHand ? Steel : 2 * Lead);

    /// <summary>
    /// Whether few goods do: a box that is too heavy to lift is mostly on a pallet, or in a roomy crate.
    /// </summary>
    public static bool IsUnusual(double weight, double volume) =>
        weight / volume > (weight <= HeaviestByHand ? Steel : volume < LargestByHand ? Water : MostUsual);
}
