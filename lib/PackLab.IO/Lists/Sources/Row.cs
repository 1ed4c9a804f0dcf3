namespace PackLab.IO.Lists;

/// <summary>A row of a file or a frame, as it came.</summary>
/// <param name="Number">Its line or row, from 1.</param>
/// <param name="Cells">From left to right.</param>
internal sealed record Row(int Number, Cell[] Cells)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : new("");

    public bool IsHidden { get; init; }

    /// <summary>The cells that say something of their own, and not as part of a merged one.</summary>
    public IEnumerable<Cell> Written => Cells.Where(cell => cell.Text != "" && cell.Merged == Merge.None);

    public bool IsEmpty => !Written.Any();

    /// <summary>Whether it starts with a hash that is not the heading '#' or '# of cartons'.</summary>
    public bool IsComment => this[0] is { Text: ['#', _, ..], IsFailed: false } cell
        && !cell.Text.StartsWith("# of", StringComparison.OrdinalIgnoreCase);

    /// <summary>All that it says, as one line.</summary>
    public string Text =>
        string.Join(' ', Written.Where(cell => cell != Cell.Unsaved).Select(cell => cell.Text)).ReplaceLineEndings(" ");
}
