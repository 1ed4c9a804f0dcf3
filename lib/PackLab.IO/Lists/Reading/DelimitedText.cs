using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using UtfUnknown;

namespace PackLab.IO.Lists;

/// <summary>The rows of a CSV or TSV file, whose encoding and delimiter it does not state.</summary>
internal static class DelimitedText
{
    private const int Western = 1252, SampleLength = 1 << 16;
    private const string Delimiters = ",;\t|";

    static DelimitedText() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Source Read(byte[] bytes, Layout layout, string? encoding, List<string> notes)
    {
        string text = encoding is null
            ? TextFile.Decode(bytes, GuessAndSay)
            : TextFile.Unmarked(Named(encoding).GetString(bytes));
        if (text.Contains('\0'))
        {
            throw new InputException("this is neither text nor a workbook. Save it as CSV or xlsx.");
        }

        char delimiter = Delimiters.MaxBy(one => HeaderOf(text, one, layout)?.Score);
        return new Source("line", Rows(text, delimiter, isStrict: true), delimiter);

        Encoding GuessAndSay()
        {
            var guess = Guess(bytes);
            notes.Add($"It is not Unicode, and was read as {guess.WebName}. If names look wrong, give --encoding.");
            return guess;
        }
    }

    public static bool HasHeadings(byte[] bytes, Layout layout)
    {
        string text = TextFile.Decode(bytes, () => Encoding.Latin1);
        return Delimiters.Any(one => HeaderOf(text, one, layout) is { Sides: > 1, Columns.Count: > 1 });
    }

    private static Header? HeaderOf(string text, char delimiter, Layout layout) =>
        Header.Best(Rows(text[..Math.Min(text.Length, SampleLength)], delimiter, isStrict: false), layout);

    private static IEnumerable<Row> Rows(string text, char delimiter, bool isStrict)
    {
        int line = 1;
        var format = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            TrimOptions = TrimOptions.Trim,
            IgnoreBlankLines = false,

            // A stray quote is an inch mark. One that is left open would swallow the rows below it.
            BadDataFound = bad =>
            {
                if (!isStrict || !bad.Field.TrimEnd().Contains('\n')) return;
                throw new InputException($"line {line}: a quotation mark is never closed. Close it, or remove it.");
            },
        };
        using var csv = new CsvParser(new StringReader(text.ReplaceLineEndings("\n")), format);
        for (; csv.Read(); line = csv.RawRow + 1)
        {
            var row = new Row(line, [.. (csv.Record ?? []).Select(Cell.Of)]);
            if (!row.IsEmpty) yield return row;
        }
    }

    // A few accents are too little for statistics to go on. Other alphabets come in runs of high bytes.
    private static Encoding Guess(byte[] bytes)
    {
        byte[] sample = bytes[..Math.Min(bytes.Length, SampleLength)];
        bool hasRun = Enumerable.Range(0, Math.Max(0, sample.Length - 3))
            .Any(start => !sample.AsSpan(start, 4).ContainsAnyInRange((byte)0, (byte)127));
        return (hasRun ? CharsetDetector.DetectFromBytes(sample).Detected?.Encoding : null)
            ?? Encoding.GetEncoding(Western);
    }

    private static Encoding Named(string name)
    {
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException($"the encoding '{name}' is unknown. Give one such as windows-1250.", error);
        }
    }
}
