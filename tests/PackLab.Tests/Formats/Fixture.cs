namespace PackLab.Tests.Formats;

/// <summary>Files in format version 1. Users have files like them, so they must open as they are.</summary>
internal static class Fixture
{
    public static string Problem => Named("every-field.problem.json");

    public static string RealLoads => Named("real-loads.problem.json");

    public static string Plan => Named("every-field.plan.json");

    public static string Named(string name) => Path.Combine(AppContext.BaseDirectory, "Formats", "Fixtures", name);

    /// <summary>The text of a file with one piece replaced.</summary>
    public static string Edited(string path, string piece, string replacement)
    {
        string text = File.ReadAllText(path);
        Assert.Contains(piece, text);
        return text.Replace(piece, replacement, StringComparison.Ordinal);
    }
}
