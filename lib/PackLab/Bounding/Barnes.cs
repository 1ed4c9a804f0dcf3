namespace PackLab.Bounding;

/// <summary>
/// Barnes's bound (1979) on the equal rectangles that fit a floor. A rectangle is made of bars of its length, and also
/// of bars of its width, and bars alone must leave a known area empty.
/// </summary>
internal static class Barnes
{
    public static long MostRectangles(long length, long width, long a, long b) =>
        (length * width - Math.Max(LeftByBars(length, width, a), LeftByBars(length, width, b))) / (a * b);

    private static long LeftByBars(long length, long width, long bar)
    {
        var (r, s) = (length % bar, width % bar);
        return Math.Min(r * s, (bar - r) * (bar - s));
    }
}
