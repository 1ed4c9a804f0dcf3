using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>plotly.js, as Plotly.NET embeds it. A page or a notebook holds it once, for all its charts.</summary>
internal static class PlotlyScript
{
    public const string FileName = "plotly.min.js";

    /// <summary>Tells the charts that were shown first that they can now be drawn.</summary>
    public const string LoadedEvent = "packlab-plotly";

    /// <summary>How <see cref="Inline"/> starts, by which the runner knows what to leave out.</summary>
    public const string OpeningTag = "<script data-packlab=\"plotly.js\">";

    public static string Source
    {
        get
        {
            var assembly = typeof(GenericChart).Assembly;
            string name = assembly.GetManifestResourceNames()
                .Single(resource => resource.EndsWith(".min.js", StringComparison.Ordinal));
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            return reader.ReadToEnd();
        }
    }

    /// <summary>The parameters hide require.js, with which plotly.js would register and set no global.</summary>
    public static string Inline => $$"""
        {{OpeningTag}}(function (define, module, exports) {
        {{Source}}
        })();
        dispatchEvent(new Event("{{LoadedEvent}}"));</script>
        """;

    /// <summary>Loads the copy that the pages of a report share.</summary>
    public static string From(string folder) => $"<script src=\"{folder}/{FileName}\"></script>";
}
