using PackLab.Search.BlockBeam;

namespace PackLab.Search;

/// <summary>What <c>auto</c> and the searches behind it share.</summary>
internal static class Defaults
{
    // The default time is the longest from this many boxes on, and falls with the square of fewer.
    private const double ManyBoxes = 200, ShortestSeconds = 0.4;

    // An objective that depends on where the boxes are, or a whole front, takes this many times as long.
    private const double ForMore = 8;

    public static TimeSpan LongestTime { get; } = TimeSpan.FromSeconds(10);

    public static BlockBeamSearch Blocks { get; } = new();

    /// <summary>The time for a budget that sets no limit.</summary>
    public static TimeSpan TimeFor(Problem problem, bool wholeFront)
    {
        bool asksMore = wholeFront || problem.AskedRules() is not []
            || problem.Objectives.Any(one => one != Objective.Load && !one.IsPrice());
        double share = Math.Max(ShortestSeconds / LongestTime.TotalSeconds, Math.Pow(problem.BoxCount / ManyBoxes, 2));
        return LongestTime * Math.Min(1, share * (asksMore ? ForMore : 1));
    }
}
