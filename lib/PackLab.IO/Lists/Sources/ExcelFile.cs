using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace PackLab.IO.Lists;

/// <summary>The sheets of an Excel workbook, xlsx or xls.</summary>
internal static class ExcelFile
{
    // The reader asks for a Windows code page before it looks at the file.
    static ExcelFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="bytes">The file.</param>
    /// <param name="archive">The same, opened, if it is an xlsx file.</param>
    public static List<Tab> Sheets(byte[] bytes, ZipArchive? archive)
    {
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        var marks = archive is null ? [] : XlsxMarks.Of(archive);
        var sheets = new List<Tab>();
        do sheets.Add(Sheet(reader, marks.GetValueOrDefault(reader.Name ?? "") ?? new()));
        while (reader.NextResult());
        return sheets;
    }

    private static Tab Sheet(IExcelDataReader reader, XlsxMarks marks)
    {
        var sheet = new Tab(reader.Name ?? "", isHidden: reader.VisibleState is "hidden" or "veryhidden");
        if ((long)reader.RowCount * Math.Max(reader.FieldCount, 1) > Tab.MaxCells) throw sheet.TooLarge();
        int[] columns = [.. Enumerable.Range(0, reader.FieldCount)];
        sheet.HiddenColumns.UnionWith(columns.Where(at => reader.GetColumnWidth(at) == 0).Concat(marks.HiddenColumns));
        for (int number = 1; reader.Read(); number++)
        {
            var row = new Row(number, Array.ConvertAll(columns, column => CellAt(number, column)))
            {
                IsHidden = marks.IsKnown ? marks.HiddenRows.Contains(number) : reader.RowHeight == 0,
            };
            if (!row.IsEmpty) sheet.Rows.Add(row);
        }

        sheet.Merge(reader.MergeCells ?? []);
        return sheet;

        Cell CellAt(int number, int column) => marks.Failed.TryGetValue((number, column), out var failed) ? failed
            : reader.GetCellError(column) is { } error ? Cell.Error(Code(error))
            : Cell.Of(reader.GetValue(column)) is var cell && cell.IsNumber
                ? cell with { Unit = UnitIn(reader.GetNumberFormatString(column)) }
            : cell;
    }

    /// <summary>
    /// A format such as <c>0.0 "kg"</c> puts its text in quotation marks, or a backslash before each letter.
    /// </summary>
    private static string? UnitIn(string? format) =>
        format?.Split(';')[0] is { } first && first.AsSpan().ContainsAny('"', '\\')
        ? Measure.UnitNamed(string.Concat(first.Where(char.IsLetter)))
        : null;

    private static string Code(CellError error) => error switch
    {
        CellError.NA => "#N/A",
        CellError.DIV0 => "#DIV/0!",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };
}
