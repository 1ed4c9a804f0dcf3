using System.Globalization;
using Deedle;

namespace PackLab.IO;

/// <summary>A named column of cells. A missing cell is null. Every frame is read through this.</summary>
internal sealed record Column(string Name, IReadOnlyList<object?> Cells)
{
    public bool IsNumeric => Cells.All(cell => cell is null || Number(cell) is not null);

    public static Column Of<T>(string name, IEnumerable<T> rows, Func<T, object?> cell) =>
        new(name, [.. rows.Select(cell)]);

    /// <summary>A frame's column from top to bottom.</summary>
    public static object?[] CellsOf<TRow, TColumn>(Frame<TRow, TColumn> frame, TColumn key) =>
    [
        .. frame.GetColumn<object>(key).GetAllValues()
            .Select(cell => cell.ValueOrDefault is double.NaN or float.NaN ? null : cell.ValueOrDefault),
    ];

    /// <summary>The name that a user means: the same or, failing that, the same in another letter case.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static string Find(string name, IEnumerable<string> names) =>
        names.FirstOrDefault(one => one == name)
        ?? names.FirstOrDefault(one => one.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"The table has no column '{name}'. {Suggestion.For(name, names)}");

    public static double? Number(object? cell) =>
        cell is double or float or decimal or int or long or short or byte or uint or ulong
            ? Convert.ToDouble(cell, CultureInfo.InvariantCulture)
            : null;

    /// <summary>A cell as text in every digit, whatever the machine's culture; empty if it is missing.</summary>
    public static string Exact(object? cell) => cell is null ? "" : Parameter.Format(cell);

    /// <summary>The same for people to read, with up to six decimals.</summary>
    public static string Label(object? cell) => Number(cell) is { } number ? Text.Of(number) : Exact(cell);
}
