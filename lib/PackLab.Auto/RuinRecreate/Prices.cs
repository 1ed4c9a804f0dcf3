namespace PackLab.Search.RuinRecreate;

/// <summary>
/// What it costs to leave each piece out. A piece grows dearer for as long as it is left out, so that the awkward ones
/// get their turn, and the rises fade again.
/// </summary>
internal sealed class Prices(Cargo cargo, RuinRecreateSettings settings)
{
    private const int StepsOfFading = 256;

    // Without this share of a mean piece in each rise, a small piece would never outbid a large one.
    private const double Evenness = 0.17;

    private int steps;

    /// <summary>By piece.</summary>
    public double[] Now { get; } = [.. cargo.Prices];

    public void Raise(List<Piece> left)
    {
        foreach (var piece in left)
        {
            double size = double.Lerp(cargo.Prices[piece.Index], cargo.MeanBulk, Evenness);
            Now[piece.Index] += settings.Inflation * size / left.Count / piece.Quantity;
        }

        if (++steps % StepsOfFading != 0) return;
        for (int at = 0; at < Now.Length; at++) Now[at] = double.Lerp(Now[at], cargo.Prices[at], settings.Decay);
    }
}
