using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace PackLab.IO.Lists;

/// <summary>
/// What ExcelDataReader does not tell of an xlsx sheet: formulas with no saved value, the newer errors, and what
/// LibreOffice hides, since that writes <c>true</c> where Excel writes <c>1</c>.
/// </summary>
internal sealed class XlsxMarks
{
    public bool IsKnown { get; private init; }

    public HashSet<int> HiddenRows { get; } = [];

    public HashSet<int> HiddenColumns { get; } = [];

    /// <summary>By the number of the row and the index of the column.</summary>
    public Dictionary<(int Row, int Column), Cell> Failed { get; } = [];

    /// <summary>By the name of the sheet.</summary>
    public static Dictionary<string, XlsxMarks> Of(ZipArchive archive)
    {
        var (book, links) = (Elements("xl/workbook.xml"), Elements("xl/_rels/workbook.xml.rels"));

        // A program that cannot calculate writes 0 for each formula, and asks for all to be calculated on opening.
        bool doubtsZeros = book.Any(one => IsTrue(one.Attribute("fullCalcOnLoad")?.Value));
        var marks = new Dictionary<string, XlsxMarks>();
        foreach (var sheet in book.Where(one => one.Name.LocalName == "sheet"))
        {
            string? id = sheet.Attributes().FirstOrDefault(one => one.Name.LocalName == "id")?.Value;
            string? target = links.Find(link => link.Attribute("Id")?.Value == id)?.Attribute("Target")?.Value;
            if (Part(target is ['/', .. var rooted] ? rooted : $"xl/{target}") is not { } part) continue;
            marks[sheet.Attribute("name")?.Value ?? ""] = Read(part, doubtsZeros);
        }

        return marks;

        ZipArchiveEntry? Part(string path) => archive.Entries.FirstOrDefault(
            entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

        List<XElement> Elements(string path)
        {
            if (Part(path) is not { } part) return [];
            using var xml = Open(part);
            return [.. XDocument.Load(xml).Descendants()];
        }
    }

    public static XmlReader Open(ZipArchiveEntry part) => XmlReader.Create(part.Open(), new() { CloseInput = true });

    private static XlsxMarks Read(ZipArchiveEntry part, bool doubtsZeros)
    {
        var marks = new XlsxMarks { IsKnown = true };
        using var xml = Open(part);
        var (row, column) = (0, -1);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "col" when IsTrue(xml["hidden"]) && Whole(xml["min"]) is { } min && Whole(xml["max"]) is { } max:
                    marks.HiddenColumns.UnionWith(
                        Enumerable.Range(min - 1, Math.Clamp(max - min + 1, 0, HeaderSearch.ColumnsSearched)));
                    break;
                case "row":
                    (row, column) = (Whole(xml["r"]) ?? row + 1, -1);
                    if (IsTrue(xml["hidden"]) || xml["ht"] == "0") marks.HiddenRows.Add(row);
                    break;
                case "c":
                    column = xml["r"]?.TakeWhile(char.IsAsciiLetter)
                        .Aggregate(0, (sum, letter) => (26 * sum) + (letter & 31)) - 1 ?? column + 1;
                    if (Failure(xml, doubtsZeros) is { } failed) marks.Failed[(row, column)] = failed;
                    break;
            }
        }

        return marks;
    }

    private static Cell? Failure(XmlReader xml, bool doubtsZeros)
    {
        var (type, depth) = (xml["t"], xml.Depth);
        if (xml.IsEmptyElement) return null;
        (bool isFormula, string? value, string? open) = (false, null, null);
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element) open = xml.LocalName;
            isFormula |= open == "f";
            if (open is "v" or "t") value = xml.NodeType == XmlNodeType.Text ? xml.Value : value ?? "";
        }

        // A formula of text may well give none.
        return type == "e" ? Cell.Error(value ?? "")
            : isFormula && (value is null || (value == "" && type != "str") || (value == "0" && doubtsZeros))
                ? Cell.Unsaved
            : null;
    }

    private static bool IsTrue(string? text) => text is "1" or "true";

    private static int? Whole(string? text) => int.TryParse(text, out int number) ? number : null;
}
