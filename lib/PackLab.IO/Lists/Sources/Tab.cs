using ExcelDataReader;

namespace PackLab.IO.Lists;

/// <summary>A sheet of a workbook, in whichever format.</summary>
internal sealed class Tab(string name, bool isHidden)
{
    public const long MaxCells = 50_000_000;

    public string Name => name;

    public bool IsHidden => isHidden;

    /// <summary>In the order of their numbers.</summary>
    public List<Row> Rows { get; } = [];

    public HashSet<int> HiddenColumns { get; } = [];

    /// <summary>A cell's name in a spreadsheet, such as <c>E2</c>.</summary>
    public static string Address(int column, int row) => $"{Letters(column)}{Text.Of(row)}";

    public InputException TooLarge() =>
        new($"the sheet '{name}' spans more than the limit of {MaxCells} cells. Copy the list out.");

    /// <summary>Repeats each merged cell in all that it covers, and drops the rows that are empty.</summary>
    public void Merge(IEnumerable<CellRange> ranges)
    {
        Rows.RemoveAll(row => row.IsEmpty);
        int[] numbers = [.. Rows.Select(row => row.Number)];
        long filled = 0;
        foreach (var range in ranges)
        {
            int first = Array.BinarySearch(numbers, range.FromRow + 1);
            if (first < 0 || range.FromColumn < 0 || Rows[first][range.FromColumn] is not { Text: not "" } cell)
            {
                continue;
            }

            // The text shows in the first row that is not hidden.
            bool isShown = false;
            for (int at = first; at < numbers.Length && numbers[at] <= range.ToRow + 1; at++)
            {
                var cells = Rows[at].Cells;
                for (int column = range.FromColumn; column <= Math.Min(range.ToColumn, cells.Length - 1); column++)
                {
                    var merge = column > range.FromColumn ? Lists.Merge.FromLeft
                        : isShown ? Lists.Merge.FromAbove
                        : Lists.Merge.None;
                    cells[column] = cell with { Merged = merge };
                    if (++filled > MaxCells) throw TooLarge();
                }

                isShown |= !Rows[at].IsHidden;
            }
        }
    }

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
