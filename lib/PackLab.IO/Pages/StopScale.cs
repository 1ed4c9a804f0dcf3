namespace PackLab.IO;

/// <summary>
/// The colours of a problem's stops, from light for the first to dark for the last. They are spread by rank, so that
/// stops numbered 10, 20 and 900 differ as much as 1, 2 and 3.
/// </summary>
internal sealed class StopScale(Problem problem)
{
    // After viridis, which colour-blind readers also see in order. Its dark end is lightened to show the edges.
    private static readonly int[] Ramp =
        [0xfde725, 0xb5de2b, 0x6ece58, 0x35b779, 0x1f9e89, 0x26828e, 0x356c9c, 0x4b56a0, 0x623f9c];

    private readonly int[] stops = [.. problem.Boxes.Select(box => box.Stop).OfType<int>().Distinct().Order()];

    /// <summary>In order of unloading.</summary>
    public IReadOnlyList<int> Stops => stops;

    /// <summary>Whether there are too many stops for a legend with a line for each.</summary>
    public bool IsLong => stops.Length > 12;

    /// <summary>The place of a box's stop in <see cref="Stops"/>. A box without one comes after the last.</summary>
    public int RankOf(Box box) => box.Stop is { } stop ? Array.BinarySearch(stops, stop) : stops.Length;

    public string Color(int rank)
    {
        double place = (Ramp.Length - 1.0) * rank / Math.Max(1, stops.Length - 1);
        int low = Math.Min((int)place, Ramp.Length - 2);
        return $"#{Channel(16):x2}{Channel(8):x2}{Channel(0):x2}";

        int Channel(int shift) =>
            (int)Math.Round(double.Lerp((Ramp[low] >> shift) & 255, (Ramp[low + 1] >> shift) & 255, place - low));
    }
}
