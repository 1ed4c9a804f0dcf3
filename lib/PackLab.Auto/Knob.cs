namespace PackLab.Search;

internal static class Knob
{
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<string, double?> Known = [];

    public static double Of(string name, double usual) => Known.GetOrAdd(name, _ =>
        Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, null) : null) ?? usual;
}
