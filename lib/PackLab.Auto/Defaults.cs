using PackLab.Search.BlockBeam;

namespace PackLab.Search;

/// <summary>What <c>auto</c> and the searches behind it share.</summary>
internal static class Defaults
{
    public const double LongestSeconds = 10;

    // The default time is the longest from this many boxes on, and falls with the square of fewer.
    private const double ManyBoxes = 200, ShortestSeconds = 0.4;

    // An objective that depends on where the boxes are, or a whole front, takes this many times as long.
    private const double ForMore = 8;

    public static BlockBeamSearch Blocks { get; } = new();

    /// <summary>The time for a budget that sets no limit.</summary>
    public static TimeSpan TimeFor(Problem problem, bool wholeFront)
    {
        bool asksMore = wholeFront || problem.AskedRules() is not []
            || problem.Objectives.Any(one => one != Objective.Load && !one.IsPrice());
        double seconds = Math.Max(ShortestSeconds, LongestSeconds * Math.Pow(problem.BoxCount / ManyBoxes, 2));
        return TimeSpan.FromSeconds(Math.Min(LongestSeconds, seconds * (asksMore ? ForMore : 1)));
    }
}
