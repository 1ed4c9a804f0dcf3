namespace PackLab.IO;

/// <summary>The colours of boxes and series, on pages and in charts.</summary>
internal static class Palette
{
    public const string Grey = "#b8bfc6";

    /// <summary>
    /// Okabe and Ito's colours, then some of Paul Tol's: both sets are made for colour-blind readers.
    /// </summary>
    public static IReadOnlyList<string> Colors { get; } =
    [
        "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00",
        "#332288", "#999933", "#882255", "#f0e442", "#44aa99", "#ddcc77",
    ];

    public static string Color(int series) => Colors[series % Colors.Count];
}
