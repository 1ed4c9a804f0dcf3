namespace PackLab.Search.RuinRecreate;

/// <summary>
/// What it costs to leave each piece out. A piece grows dearer for as long as it is left out, so that the awkward ones
/// get their turn, and the rises fade again.
/// </summary>
/// <param name="cargo">What is packed.</param>
/// <param name="settings">The search's.</param>
/// <param name="wanted">A shipment that is to go in although it need not, if any.</param>
internal sealed class Prices(Cargo cargo, RuinRecreateSettings settings, Shipment? wanted = null)
{
    private const int StepsOfFading = 256;

    // Without this share of a mean piece in each rise, a small piece would never outbid a large one.
    private const double Evenness = 0.17;

    private readonly double[] usual = Usual(cargo, wanted);
    private int steps;

    /// <summary>By piece.</summary>
    public double[] Now { get; } = Usual(cargo, wanted);

    /// <summary>Whether a piece must go in while others may stay out.</summary>
    public bool IsOwed(Piece piece) => piece.IsRequired || (wanted is not null && piece.Shipment == wanted);

    /// <summary>Whether a shipment is put in only as a whole.</summary>
    public bool IsAllOrNothing(Shipment shipment) => shipment.IsOptional && shipment != wanted;

    /// <summary>What it costs more to leave a piece out because that spoils a shipment which is in.</summary>
    public double Spoiled(Piece piece, WorkingSolution working) =>
        piece.Shipment is { } shipment && IsAllOrNothing(shipment) && working.HomeOf(shipment) >= 0
            ? cargo.Premium * shipment.Bulk
            : 0;

    /// <param name="left">The pieces that are out.</param>
    /// <param name="onlyOwed">Whether the others are expected to stay out.</param>
    public void Raise(List<Piece> left, bool onlyOwed)
    {
        int count = !onlyOwed ? left.Count : cargo.Premium > 0 ? left.Count(IsOwed) : 0;
        if (count == 0 && onlyOwed) return;
        foreach (var piece in left)
        {
            if (onlyOwed && !IsOwed(piece)) continue;
            double size = double.Lerp(usual[piece.Index], cargo.MeanBulk * (onlyOwed ? cargo.Premium : 1), Evenness);
            Now[piece.Index] += settings.Inflation * size / count / piece.Quantity;
        }

        if (++steps % StepsOfFading != 0) return;
        for (int at = 0; at < Now.Length; at++) Now[at] = double.Lerp(Now[at], usual[at], settings.Decay);
    }

    private static double[] Usual(Cargo cargo, Shipment? wanted)
    {
        double[] prices = [.. cargo.Prices];
        foreach (var piece in wanted?.Pieces ?? []) prices[piece.Index] += cargo.Premium * piece.Bulk;
        return prices;
    }
}
