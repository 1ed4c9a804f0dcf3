using System.Text;
using System.Text.RegularExpressions;

namespace PackLab.Tests.Formats;

/// <summary>Damaged copies of a file, the same for the same seed.</summary>
internal static partial class Mutations
{
    private static readonly string[] Numbers =
    [
        "0", "-0", "-1", "1", "2", "0.5", "1,5", "1,200", "0.0001", "1e-7", "5e-324", "999999", "100000000", "1e24",
        "2147483647", "2147483648", "-2147483648", "9223372036854775807", "9223372036854775808", "1e30", "1e308",
        "-1e308", "1e999", "NaN", "Infinity", new string('9', 400),
    ];

    private static readonly string[] Words =
    [
        "", " ", "null", "true", "[]", "{}", "\"\"", "\"", "'", "(", ")", ",", ";", "\t", "\n", "\r", "\0", "#", "\\",
        @"\ud800", "=1+1", "<script>", "é", "٣", "\uFEFF", new string('[', 20_000), new string('(', 20_000),
        new string('!', 20_000), new string('x', 20_000),
    ];

    /// <summary>Copies of a sample, each with one to three changes to its bytes, words, numbers or lines.</summary>
    public static IEnumerable<byte[]> Of(byte[] sample, int count, int seed)
    {
        var random = new Random(seed);
        for (int copy = 0; copy < count; copy++)
        {
            // Latin-1 has a character for each byte, so any file can be edited as text.
            string text = Encoding.Latin1.GetString(sample);
            for (int left = Math.Max(1, random.Next(-1, 4)); left > 0; left--) text = Changed(text, random);
            yield return Encoding.Latin1.GetBytes(text);
        }
    }

    private static string Changed(string text, Random random)
    {
        if (text == "") return Any(Words);
        int at = random.Next(text.Length);
        return random.Next(14) switch
        {
            0 => text[..at],
            1 => text.Remove(at, Math.Min(random.Next(1, 9), text.Length - at)),
            2 => text[..at] + (char)random.Next(256) + text[(at + 1)..],
            3 => text[..at] + (char)(text[at] ^ (1 << random.Next(8))) + text[(at + 1)..],
            4 => text.Insert(at, Any(Words)),
            5 => Replaced(Token(), _ => Any(Words)),
            6 => Replaced(Token(), _ => One(Token())?.Value ?? ""),
            7 => Replaced(Line(), _ => ""),
            8 => Replaced(Line(), line => line + line),
            9 => Replaced(Line(), _ => One(Line())?.Value ?? ""),
            _ => Replaced(Number(), _ => Any(Numbers)),
        };

        string Any(string[] pieces) =>
            Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(pieces[random.Next(pieces.Length)]));

        Match? One(Regex kind) => kind.Matches(text) is { Count: > 0 } all ? all[random.Next(all.Count)] : null;

        string Replaced(Regex kind, Func<string, string> by) => One(kind) is { } old
            ? text[..old.Index] + by(old.Value) + text[(old.Index + old.Length)..]
            : text;
    }

    [GeneratedRegex("""
        "[^"\n]*"|[\w.]+|\S
        """)]
    private static partial Regex Token();

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@".*\n|.+")]
    private static partial Regex Line();
}
