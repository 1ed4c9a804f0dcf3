namespace PackLab.Search;

/// <summary>How far a box may slide along one axis, for all that one obstacle cares.</summary>
internal static class ObstaclePlay
{
    /// <summary>
    /// Beside the obstacle, up to it. On top of it, only so that no part of the base leaves it, since then no rule on
    /// stacking can come to be broken.
    /// </summary>
    /// <param name="obstacle">Its span along the axis. It is at the box's level, and in line with it.</param>
    /// <param name="box">The same of the box.</param>
    /// <param name="hair">Spans that share no more than this are apart.</param>
    /// <returns>From 0 or less to 0 or more.</returns>
    public static Interval Of(Interval obstacle, Interval box, double hair)
    {
        if (obstacle.Low >= box.High - hair) return new(double.NegativeInfinity, Math.Max(0, obstacle.Low - box.High));
        if (obstacle.High <= box.Low + hair) return new(Math.Min(0, obstacle.High - box.Low), double.PositiveInfinity);

        var (low, high) = (obstacle.Low - box.Low, obstacle.High - box.High);
        return low <= 0 && high >= 0 ? new(low, high)
            : low > 0 && high > 0 ? new(0, Math.Min(low, high))
            : low < 0 && high < 0 ? new(Math.Max(low, high), 0)
            : default;
    }
}
