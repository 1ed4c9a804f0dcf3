using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using ExcelDataReader;

namespace PackLab.IO.Lists;

/// <summary>The sheets of an OpenDocument workbook, ods.</summary>
internal static class OpenDocumentFile
{
    private static readonly XNamespace
        Tables = "urn:oasis:names:tc:opendocument:xmlns:table:1.0",
        Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0",
        Texts = "urn:oasis:names:tc:opendocument:xmlns:text:1.0",
        Styles = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    public static List<Tab> Sheets(ZipArchiveEntry content)
    {
        using var xml = XlsxMarks.Open(content);
        var document = XDocument.Load(xml);
        var hiding = document.Descendants(Styles + "table-properties")
            .Where(style => (bool?)style.Attribute(Tables + "display") == false)
            .Select(style => style.Parent?.Attribute(Styles + "name")?.Value).ToHashSet();
        return
        [
            .. document.Descendants(Office + "spreadsheet").Elements(Tables + "table")
                .Select(table => Sheet(table, hiding.Contains(table.Attribute(Tables + "style-name")?.Value))),
        ];
    }

    private static Tab Sheet(XElement table, bool isHidden)
    {
        var sheet = new Tab(table.Attribute(Tables + "name")?.Value ?? "", isHidden);
        var columns = table.Descendants(Tables + "table-column")
            .SelectMany(column => Enumerable.Repeat(IsHidden(column), Times(column, "columns-repeated")));
        sheet.HiddenColumns.UnionWith(
            columns.Take(HeaderSearch.ColumnsSearched).Index().Where(one => one.Item).Select(one => one.Index));

        var (merges, above, width) = (new List<CellRange>(), 0, 0);
        foreach (var row in table.Descendants(Tables + "table-row"))
        {
            var (cells, times) = (Cells(row, above, merges), Times(row, "rows-repeated"));
            width = Math.Max(width, cells.Length);
            if (cells.Length > 0)
            {
                if (((long)sheet.Rows.Count + times) * width > Tab.MaxCells) throw sheet.TooLarge();
                sheet.Rows.AddRange(
                    Enumerable.Range(above + 1, times).Select(at => new Row(at, cells) { IsHidden = IsHidden(row) }));
            }

            above = checked(above + times);
        }

        for (int at = 0; at < sheet.Rows.Count; at++)
        {
            var row = sheet.Rows[at];
            sheet.Rows[at] = row with { Cells = [.. Enumerable.Range(0, width).Select(column => row[column])] };
        }

        sheet.Merge(merges);
        return sheet;
    }

    /// <summary>Up to the last that is not empty, since a row names all that the sheet could have.</summary>
    private static Cell[] Cells(XElement row, int above, List<CellRange> merges)
    {
        var (cells, written) = (new List<Cell>(), 0);
        foreach (var element in row.Elements())
        {
            var cell = element.Name == Tables + "table-cell" ? Value(element) : new("");
            var (wide, high) = (Times(element, "columns-spanned"), Times(element, "rows-spanned"));
            if (wide > 1 || high > 1) merges.Add(new(cells.Count, above, cells.Count + wide - 1, above + high - 1));
            cells.AddRange(Enumerable.Repeat(
                cell, Math.Min(Times(element, "columns-repeated"), HeaderSearch.ColumnsSearched - cells.Count)));
            if (cell.Text != "") written = Math.Min(cells.Count + wide - 1, HeaderSearch.ColumnsSearched);
        }

        return [.. cells.Take(written)];
    }

    private static Cell Value(XElement cell)
    {
        string text = string.Join('\n', cell.Elements(Texts + "p").Select(line => string.Concat(
            line.DescendantNodes().Select(node => node is XText words ? words.Value
                : node is XElement { Name.LocalName: "s" or "tab" or "line-break" } ? " " : ""))));
        if (cell.Attributes().Any(one => one is { Name.LocalName: "value-type", Value: "error" }))
        {
            return Cell.Error(text);
        }

        return cell.Attribute(Office + "value-type")?.Value switch
        {
            "float" or "currency" or "percentage" => Cell.Of(XmlConvert.ToDouble(Of("value"))),
            "boolean" => Cell.Of(XmlConvert.ToBoolean(Of("boolean-value"))),
            "date" => Cell.Of(Of("date-value")),
            null when cell.Attribute(Tables + "formula") is not null && !cell.HasElements => Cell.Unsaved,
            _ => Cell.Of(text),
        };

        string Of(string name) => cell.Attribute(Office + name)?.Value ?? "";
    }

    private static bool IsHidden(XElement line) =>
        line.Attribute(Tables + "visibility")?.Value is "collapse" or "filter";

    private static int Times(XElement element, string what) =>
        Math.Max(1, (int?)element.Attribute(Tables + $"number-{what}") ?? 1);
}
