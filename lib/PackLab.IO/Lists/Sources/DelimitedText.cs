using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using UtfUnknown;

namespace PackLab.IO.Lists;

/// <summary>The rows of a CSV or TSV file, whose encoding and delimiter it does not state.</summary>
internal static partial class DelimitedText
{
    private const int SampleLength = 1 << 16;
    private const string Delimiters = ",;\t|";

    // Western, Central European, Turkish, Cyrillic, Chinese twice, Japanese, Korean, and then Western on DOS and Mac.
    private static readonly int[] CodePages = [1252, 1250, 1254, 1251, 54936, 950, 932, 949, 850, 10000];

    private static readonly DecoderReplacementFallback Marking = new("\uFFFD");

    static DelimitedText() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Source Read(byte[] bytes, HeaderSearch search, string? encoding)
    {
        var notes = new List<string>();
        string text = encoding is null
            ? TextFile.Decode(bytes, GuessAndSay)
            : TextFile.Unmarked(Named(encoding).GetString(bytes));
        if (text.Contains('\0') || Markup().IsMatch(text))
        {
            throw new InputException("this is neither plain text nor a workbook. Save it as CSV or xlsx.");
        }

        char delimiter = Delimiters.MaxBy(one => HeaderOf(text, one, search)?.Score);
        var rows = Source.Limited(Rows(text, delimiter, isStrict: true));
        return new Source("line", rows) { Delimiter = delimiter, Notes = notes };

        Encoding GuessAndSay()
        {
            var guess = Guess(bytes, search);
            notes.Add($"It is not Unicode, and was read as {guess.WebName}. If names look wrong, give --encoding.");
            return guess;
        }
    }

    public static bool HasHeadings(byte[] bytes, HeaderSearch search)
    {
        string text = TextFile.Decode(bytes, () => Guess(bytes, search));
        return Delimiters.Any(one => HeaderOf(text, one, search) is { Sides: > 1, Known: > 1 });
    }

    /// <summary>Null if there is none, or if one of its cells is a whole row with another delimiter.</summary>
    private static Header? HeaderOf(string text, char delimiter, HeaderSearch search) =>
        search.Best(Rows(text[..Math.Min(text.Length, SampleLength)], delimiter, isStrict: false)) is { } header
        && header.Rows.All(row => row.Cells.All(cell => cell.Text.Count(one => one is ';' or '\t' or '|') < 3))
            ? header
            : null;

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

    /// <summary>
    /// The encoding under which most words are those of a list. Short lists are too little for statistics.
    /// </summary>
    private static Encoding Guess(byte[] bytes, HeaderSearch search)
    {
        byte[] sample = bytes[..Math.Min(bytes.Length, SampleLength)];

        // Other alphabets come in runs of high bytes.
        bool hasRun = Enumerable.Range(0, Math.Max(0, sample.Length - 3))
            .Any(start => !sample.AsSpan(start, 4).ContainsAnyInRange((byte)0, (byte)127));
        var detected = hasRun ? CharsetDetector.DetectFromBytes(sample).Detected?.Encoding : null;

        // Statistics cannot tell apart the code pages of Latin letters.
        if (detected?.CodePage is 1250 or 1254 or 1257 or 28592 or 28593 or 28594 or 28599 or 852 or 10029)
        {
            detected = null;
        }

        return CodePages.Select(Encoding.GetEncoding).Prepend(detected).OfType<Encoding>().MaxBy(encoding =>
        {
            string text = Encoding.GetEncoding(encoding.CodePage, EncoderFallback.ReplacementFallback, Marking)
                .GetString(sample);
            if (text.TrimEnd('\uFFFD').Contains('\uFFFD')) return -1;
            var header = Delimiters.Select(one => HeaderOf(text, one, search)).MaxBy(one => one?.Score);

            // A letter or two may be understood by chance.
            return header?.Headings.Sum(heading => heading.KnownLetters)
                + (encoding.CodePage == (detected?.CodePage ?? CodePages[0]) ? 2 : 0);
        })!;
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

    // Web pages and XML are often saved under the name of a workbook.
    [GeneratedRegex(@"\A\s*(?:%PDF-|<\?xml|<!doctype|<html|<table)", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();
}
