using System.Globalization;
using System.Text.RegularExpressions;

namespace PackLab.Studies;

/// <summary>Time limits, as Slurm spells them.</summary>
internal static partial class SlurmTime
{
    /// <summary>Reads minutes[:seconds], hours:minutes:seconds, or days-[hours[:minutes[:seconds]]].</summary>
    /// <returns>Null for no limit: UNLIMITED, INFINITE, -1, or a time of zero.</returns>
    public static TimeSpan? Parse(string text)
    {
        if (text.ToUpperInvariant() is "UNLIMITED" or "INFINITE" or "-1") return null;

        var match = Limit().Match(text);
        var (days, parts) = (match.Groups["days"], match.Groups["part"].Captures);
        int first = days.Success || parts.Count == 3 ? 2 : 1;
        double seconds = parts.Select((part, index) => Number(part) * Math.Pow(60, first - index)).Sum()
            + (days.Success ? 86_400 * Number(days) : 0);

        // Slurm counts seconds in 32 bits, and would take a longer time for some other one.
        return !match.Success || seconds > int.MaxValue
            ? throw new InputException(
                $"A task's time is minutes, or as in 4:00:00 or 2-12:00, or UNLIMITED, not '{text}'.")
            : seconds > 0 ? TimeSpan.FromSeconds(seconds) : null;
    }

    private static double Number(Capture digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^((?<days>[0-9]+)-|((?<days>[0-9]+)-)?(?<part>[0-9]+)(:(?<part>[0-9]+)){0,2})\z")]
    private static partial Regex Limit();
}
