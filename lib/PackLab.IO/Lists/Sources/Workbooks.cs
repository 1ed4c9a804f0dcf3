using System.IO.Compression;

namespace PackLab.IO.Lists;

/// <summary>The sheet of a workbook that holds a list.</summary>
internal static class Workbooks
{
    private const long MaxUnpackedBytes = 4L * TextFile.MaxBytes;

    public static bool Recognises(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Source Read(byte[] bytes, HeaderSearch search, string? name)
    {
        var (sheets, notes) = (Sheets(bytes), new List<string>());
        var sheet = name is null ? Choose(sheets, search, notes) : Named(sheets, name);
        return new Source($"sheet '{sheet.Name}', row", Source.Limited(sheet.Rows)) { Sheet = sheet, Notes = notes };
    }

    private static Tab Named(List<Tab> sheets, string name) =>
        sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"there is no sheet '{name}'. {Suggestion.For(name, sheets.Select(sheet => sheet.Name))}");

    /// <summary>A workbook may hold boxes and containers, each on its own sheet.</summary>
    private static Tab Choose(List<Tab> sheets, HeaderSearch search, List<string> notes)
    {
        bool wantsContainers = search.Layout == ContainerColumns.Layout;
        string flag = wantsContainers ? "--containers-sheet" : "--sheet";
        var headers = sheets.ToDictionary(sheet => sheet, sheet => search.Best(sheet.Rows));
        var all = sheets.FindAll(sheet => headers[sheet]?.Sides == 3);
        var (lists, hidden) = (all.FindAll(sheet => !sheet.IsHidden), all.FindAll(sheet => sheet.IsHidden));
        if (hidden.Count > 0)
        {
            notes.Add(lists.Count > 0
                ? $"The hidden {(hidden.Count == 1 ? "sheet" : "sheets")} {Names(hidden)} did not count."
                : throw new InputException(
                    $"only a hidden sheet has the headings of a list: {Names(hidden)}. To read it, give {flag}."));
        }

        if (lists.Count == 0) return sheets.MaxBy(sheet => (!sheet.IsHidden, headers[sheet]?.Score))!;
        if (lists is [var only]) return only;
        if (lists.FindAll(sheet => SaysContainers(sheet) == wantsContainers) is not [var named])
        {
            throw new InputException(
                $"several sheets could hold the {search.Layout.Many}: {Names(lists)}. Choose one with {flag}.");
        }

        lists.Remove(named);
        if (!wantsContainers)
        {
            notes.Add($"The boxes are those of '{named.Name}'. {Names(lists)} was taken for containers.");
        }

        return named;

        static string Names(List<Tab> some) => CellLine.Quoted(some.Select(sheet => sheet.Name));

        // 'Container B' is rather what goes into one.
        bool SaysContainers(Tab sheet) =>
            headers[sheet]!.Headings.Any(one => one.Words.Exists(word => word.Text == "payload"))
            || (sheet.Name.Contains("container", StringComparison.OrdinalIgnoreCase)
                && sheet.Name.Split(' ') is not [_, .., { Length: 1 } or [.., >= '0' and <= '9']]);
    }

    private static List<Tab> Sheets(byte[] bytes)
    {
        try
        {
            using var archive = bytes[0] == 'P' ? new ZipArchive(new MemoryStream(bytes)) : null;
            if (archive?.Entries.Sum(entry => entry.Length) > MaxUnpackedBytes)
            {
                throw new InputException(
                    $"unpacked, it is larger than the limit of {MaxUnpackedBytes >> 20} MB. Split it.");
            }

            var sheets = archive?.GetEntry("content.xml") is { } content
                ? OpenDocumentFile.Sheets(content)
                : ExcelFile.Sheets(bytes, archive);
            return sheets.Count > 0 ? sheets : throw new InvalidDataException("There is no sheet.");
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The readers have no one exception for a file that they cannot make out.
            throw new InputException(
                "this workbook is damaged, has a password, or is no spreadsheet. Save it again as xlsx or CSV.", error);
        }
    }
}
