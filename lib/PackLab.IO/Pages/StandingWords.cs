namespace PackLab.IO;

/// <summary>A running solve in one line, for a terminal or a notebook.</summary>
internal static class StandingWords
{
    /// <summary>As in <c>auto on van, 3 of 10 s: cost 7, bound 6, gap 14.29%</c>.</summary>
    public static string InWords(this Standing standing)
    {
        string limit = standing.Limit is { } time ? $" of {Text.Of(Math.Round(time.TotalSeconds, 1))}" : "";
        string clock = $"{standing.Name}, {Text.Of(Math.Round(standing.Elapsed.TotalSeconds))}{limit} s";
        return (standing.Remark ?? standing.Pursuit?.InWords()) is { } news ? $"{clock}: {news}" : clock;
    }

    private static string InWords(this Pursuit pursuit) =>
        (pursuit.Best is { } best ? $"best {pursuit.Goal} {Digits.Of(best)}" : $"no {pursuit.Goal} reported yet")
        + (pursuit.Bound is { } bound ? $", bound {Digits.Of(bound)}" : "")
        + (pursuit.Gap is { } gap ? $", gap {Digits.Of(100 * gap)}%" : "");
}
