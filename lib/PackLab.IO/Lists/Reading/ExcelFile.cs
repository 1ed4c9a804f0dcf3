using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace PackLab.IO.Lists;

/// <summary>The rows of the sheet of an Excel workbook that holds a list.</summary>
internal static class ExcelFile
{
    private const long MaxUnpackedBytes = 4L * TextFile.MaxBytes, MaxCells = 50_000_000;

    // The reader asks for a Windows code page before it looks at the file.
    static ExcelFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Recognises(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Source Read(byte[] bytes, Layout layout, string? name)
    {
        var sheets = Sheets(bytes);
        var (chosen, rows) = name is null ? Choose(sheets, layout) : Named(sheets, name);
        return new Source($"sheet '{chosen}', row", rows);
    }

    private static Tab Named(List<Tab> sheets, string name) =>
        sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"there is no sheet '{name}'. {Suggestion.For(name, sheets.Select(sheet => sheet.Name))}");

    /// <summary>A workbook may hold boxes and containers, each on a sheet of that name.</summary>
    private static Tab Choose(List<Tab> sheets, Layout layout)
    {
        var headed = sheets.Select(sheet => (Sheet: sheet, Header: Header.Best(sheet.Rows, layout))).ToList();
        Tab[] lists = [.. headed.Where(one => one.Header?.Sides == 3).Select(one => one.Sheet)];
        if (lists.Length == 0) return headed.MaxBy(one => one.Header?.Score).Sheet;
        if (lists is [var only]) return only;

        bool wantsContainers = layout == ContainerColumns.Layout;
        return Array.FindAll(lists, sheet => sheet.SaysContainers == wantsContainers) is [var named]
            ? named
            : throw new InputException(
                $"several sheets could hold the {layout.Many}: {CellLine.Quoted(lists.Select(sheet => sheet.Name))}. "
                + $"Choose one with {(wantsContainers ? "--containers-sheet" : "--sheet")}.");
    }

    private static List<Tab> Sheets(byte[] bytes)
    {
        try
        {
            if (bytes[0] == 'P') RequireSize(bytes);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var sheets = new List<Tab>();
            do sheets.Add(new Tab(reader.Name ?? "", Rows(reader)));
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The reader has no one exception for a file it cannot make out.
            throw new InputException(
                "this workbook is damaged, has a password, or is not Excel's. Save it again as xlsx or CSV.", error);
        }
    }

    private static void RequireSize(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => entry.Length) <= MaxUnpackedBytes) return;
        throw new InputException($"unpacked, it is larger than the limit of {MaxUnpackedBytes >> 20} MB. Split it.");
    }

    private static List<Row> Rows(IExcelDataReader reader)
    {
        if ((long)reader.RowCount * Math.Max(reader.FieldCount, 1) > MaxCells)
        {
            throw new InputException(
                $"the sheet '{reader.Name}' spans more than the limit of {MaxCells} cells. Copy the list out.");
        }

        var rows = new List<Row>();
        for (int number = 1; reader.Read(); number++)
        {
            var row = new Row(number, [.. Enumerable.Range(0, reader.FieldCount).Select(CellAt)]);
            if (!row.IsEmpty) rows.Add(row);
        }

        return rows;

        Cell CellAt(int column) => Cell.Of(reader.GetValue(column));
    }

    private sealed record Tab(string Name, List<Row> Rows)
    {
        public bool SaysContainers => Name.Contains("container", StringComparison.OrdinalIgnoreCase);
    }
}
