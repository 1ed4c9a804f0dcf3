using System.Globalization;

namespace PackLab;

/// <summary>
/// Reads text as lines of numbers between blanks. Empty lines are skipped, and refusals name the line.
/// </summary>
internal sealed class NumberLines(string text)
{
    private readonly string[] lines = TextFile.Unmarked(text).ReplaceLineEndings("\n").Split('\n');

    /// <summary>The line read last, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>Whether only empty lines are left.</summary>
    public bool AtEnd => lines.Skip(Number).All(string.IsNullOrWhiteSpace);

    /// <summary>The next line, which must hold one of these counts of numbers.</summary>
    public double[] Next(string what, params int[] counts)
    {
        string[] words = NextWords() ?? throw Refusal($"the file ends before {what}. Is it complete?");
        return counts.Contains(words.Length)
            ? [.. words.Select(word => ToNumber(word, what))]
            : throw Refusal($"expected {what}, but found {Text.Count(words.Length, "value", "values")}.");
    }

    /// <summary>Passes the next line if it is this word alone, and tells whether it was.</summary>
    public bool Skip(string word)
    {
        int before = Number;
        if (NextWords() is [var only] && only.Equals(word, StringComparison.OrdinalIgnoreCase)) return true;
        Number = before;
        return false;
    }

    public int NextCount(string what) => Whole(Next(what, 1)[0], what);

    public int Whole(double number, string what) => double.IsInteger(number) && number is >= 0 and <= int.MaxValue
        ? (int)number
        : throw Refusal($"{what} must be a whole number from 0 to {int.MaxValue}, not {Text.Of(number)}.");

    public void RequireEnd(string because)
    {
        if (NextWords() is not null) throw Refusal($"{because}, but more follows. Correct that count.");
    }

    public InputException Refusal(string cause) => new($"line {Number}: {cause}");

    private string[]? NextWords()
    {
        while (Number < lines.Length)
        {
            string[] words = lines[Number++].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0) return words;
        }

        return null;
    }

    private double ToNumber(string word, string what) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : throw Refusal($"expected {what}, but '{word[..Math.Min(word.Length, 40)]}' is not a number like 2.5.");
}
