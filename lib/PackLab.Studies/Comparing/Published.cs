using Deedle;

namespace PackLab.Studies;

/// <summary>The papers' printed results, from <c>data/published</c>. No solver reads them.</summary>
public static class Published
{
    private const string Prefix = "published/";

    // The build names resources with its own system's separator.
    private static readonly Dictionary<string, string> Resources = typeof(Published).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(resource => resource[Prefix.Length..].Replace('\\', '/'));

    /// <summary>The name of every table, such as <c>balanced-container/table-14</c>.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Resources.Keys.Order(StringComparer.Ordinal)];

    /// <summary>A printed table. A cell that is blank or unreadable in print is missing.</summary>
    /// <exception cref="InputException">There is no such table.</exception>
    public static Frame<int, string> Table(string name)
    {
        using var stream = typeof(Published).Assembly
            .GetManifestResourceStream(Resources.GetValueOrDefault(name, Prefix))
            ?? throw new InputException($"There is no published table '{name}'. {Suggestion.For(name, Names)}");
        return CsvTable.Read(new StreamReader(stream));
    }
}
