using System.Globalization;
using System.Text.RegularExpressions;
using Deedle;

namespace PackLab.Studies;

/// <summary>Tables to paste into a document, the same under every culture. No text in a cell acts as markup.</summary>
public static partial class DocumentTable
{
    private const int MostDecimals = 15;

    /// <summary>The table in GitHub's Markdown, with numbers aligned right.</summary>
    /// <param name="table">The table.</param>
    /// <param name="decimals">
    /// From 0 to 15, for columns with fractions. In a column of numbers up to 1, such as p-values, one that would show
    /// as zero is given an exponent.
    /// </param>
    /// <exception cref="InputException">The decimals are out of range.</exception>
    public static string ToMarkdown(this Frame<int, string> table, int decimals = 2)
    {
        var columns = Columns(table, decimals, text => MarkdownSyntax().Replace(text, @"\$0"), number => number);
        if (columns.Length == 0) return "";
        string[] lines = [.. Rows(columns).Select(cells => $"| {string.Join(" | ", cells)} |\n")];
        string rule = $"|{string.Concat(columns.Select(column => column.IsNumeric ? "--:|" : "---|"))}\n";
        return string.Concat([lines[0], rule, .. lines[1..]]);
    }

    /// <summary>The table as a LaTeX <c>tabular</c> that needs no package, with numbers aligned right.</summary>
    /// <inheritdoc cref="ToMarkdown"/>
    public static string ToLatex(this Frame<int, string> table, int decimals = 2)
    {
        var columns = Columns(table, decimals, LatexText, number => number.Replace("-", "$-$"));
        if (columns.Length == 0) return "";
        string[] lines = [.. Rows(columns).Select(cells => $"{string.Join(" & ", cells)} \\\\\n")];
        string alignment = string.Concat(columns.Select(column => column.IsNumeric ? 'r' : 'l'));
        return $"\\begin{{tabular}}{{{alignment}}}\n\\hline\n{lines[0]}\\hline\n"
            + $"{string.Concat(lines[1..])}\\hline\n\\end{{tabular}}\n";
    }

    private static TextColumn[] Columns(
        Frame<int, string> table, int decimals, Func<string, string> text, Func<string, string> number)
    {
        if (decimals is < 0 or > MostDecimals)
        {
            throw new InputException($"decimals must be from 0 to {MostDecimals}, not {Text.Of(decimals)}.");
        }

        return [.. table.ColumnKeys.Select(key => ColumnOf(key, table.Cells(key)))];

        TextColumn ColumnOf(string key, object?[] cells)
        {
            double?[] values = [.. cells.Select(Column.Number)];
            int places = values.OfType<double>().All(double.IsInteger) ? 0 : decimals;
            bool isSmall = values.All(value => value is null or (>= -1 and <= 1));
            var shown = cells.Zip(values, (cell, value) =>
                value is { } known ? number(Rounded(known, places, isSmall)) : text(OneLine(Column.Exact(cell))));
            bool isNumeric = cells.OfType<object>().Count() == values.OfType<double>().Count();
            return new TextColumn([text(OneLine(key)), .. shown], isNumeric);
        }
    }

    private static IEnumerable<IEnumerable<string>> Rows(TextColumn[] columns) =>
        Enumerable.Range(0, columns[0].Cells.Length).Select(row => columns.Select(column => column.Cells[row]));

    private static string Rounded(double value, int places, bool isSmall) =>
        Math.Round(value, places) != 0 ? value.ToString($"F{places}", CultureInfo.InvariantCulture)
        : value != 0 && places > 0 && isSmall ? value.ToString("0.0e0", CultureInfo.InvariantCulture)
        : 0.ToString($"F{places}", CultureInfo.InvariantCulture);

    private static string OneLine(string text) => Table.Printable(text.ReplaceLineEndings(" ").Replace('\t', ' '));

    private static string LatexText(string text) => string.Concat(text.Select((letter, index) => letter switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{letter}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '`' => @"\textasciigrave{}",
        '"' => @"\texttt{\char34}",
        '≤' => @"$\leq$",
        '≥' => @"$\geq$",
        '×' => @"$\times$",

        // The \\ that ends the row above would take these as its own.
        '[' or ']' or '*' => $"{{{letter}}}",

        // Pairs of these are set as one dash or quotation mark.
        '-' or '\'' or ',' when index > 0 && text[index - 1] == letter => $"{{}}{letter}",
        _ => letter.ToString(),
    }));

    // Also the starts of what GitHub turns into a link, an emoji or mathematics.
    [GeneratedRegex(@"[\\`*_\[\]<>|~&$@^{}]|:(?=\S)|(?<=[wW]{3})\.")]
    private static partial Regex MarkdownSyntax();

    /// <summary>A column as it is shown, from its heading down.</summary>
    private sealed record TextColumn(string[] Cells, bool IsNumeric);
}
