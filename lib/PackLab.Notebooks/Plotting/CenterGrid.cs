using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Where the panels of a chart of centers stand.</summary>
/// <param name="Columns">Panels side by side.</param>
/// <param name="Rows">Panels above each other. With several, the side view stands under the top view.</param>
/// <param name="RowHeight">In pixels, with the labels.</param>
internal sealed record CenterGrid(int Columns, int Rows, int RowHeight)
{
    /// <summary>The pixels for one row's labels, and the share of the width for one column's.</summary>
    private const double RowGap = 80, ColumnGap = 0.11;

    public int Height => Rows * RowHeight + 30;

    /// <summary>A long container needs the whole width. Null stands for one drawn in percent.</summary>
    public static CenterGrid ForOne(Size? size) =>
        size is var (length, width, height) && length > 2 * Math.Max(width, height) ? new(1, 2, 260) : new(2, 1, 390);

    public static CenterGrid ForTypes(int count) => new(Math.Min(count, 3), 2 * ((count + 2) / 3), 290);

    public void Place(CenterPanel panel, Layout layout)
    {
        var (type, view) = Math.DivRem(panel.Index, 2);
        var (column, row) = Rows == 1 ? (view, 0) : (type % Columns, 2 * (type / Columns) + view);
        double rowGap = RowGap / (Rows * RowHeight - RowGap);

        // Several types share their row's title: between two panels there is only room for the ticks.
        bool titleUp = Rows == 1 || column == 0;
        panel.AddTo(layout, Share(column, Columns, ColumnGap), Share(Rows - 1 - row, Rows, rowGap), titleUp);
    }

    private static double[] Share(int index, int count, double gap)
    {
        double step = (1 + gap) / count;
        return [index * step, Math.Min(1, (index + 1) * step - gap)];
    }
}
