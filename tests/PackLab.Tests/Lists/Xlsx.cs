using SpreadCheetah;

namespace PackLab.Tests.Lists;

/// <summary>Workbooks to read, written by another library than the one that reads them.</summary>
internal static class Xlsx
{
    public static async Task<byte[]> Of(params (string Name, object?[][] Rows)[] sheets)
    {
        using var bytes = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(bytes);
        foreach (var (name, rows) in sheets)
        {
            await book.StartWorksheetAsync(name);
            foreach (object?[] row in rows) await book.AddRowAsync(row.Select(Cell).ToArray());
        }

        await book.FinishAsync();
        return bytes.ToArray();
    }

    private static DataCell Cell(object? value) => value switch
    {
        int whole => new(whole),
        double number => new(number),
        bool flag => new(flag),
        DateTime date => new(date),
        _ => new(value as string),
    };
}
