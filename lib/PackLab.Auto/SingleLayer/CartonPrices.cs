namespace PackLab.Search.SingleLayer;

/// <summary>What a set of cartons is judged by.</summary>
/// <param name="PerCarton">The price of any carton.</param>
/// <param name="PerArea">The price of a unit of its floor.</param>
/// <param name="PerVolume">The price of a unit of its volume.</param>
internal sealed record CartonPrices(double PerCarton, double PerArea, double PerVolume)
{
    public static CartonPrices Fewest { get; } = new(1, 0, 0);

    /// <summary>The most cartons allowed.</summary>
    public int? Most { get; init; }

    public double PriceOf(Carton carton) => PerCarton + PerArea * carton.Size.Area + PerVolume * carton.Size.Volume;

    public double PriceOf(IEnumerable<Carton> cartons) => cartons.Sum(PriceOf);
}
