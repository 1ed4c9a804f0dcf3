using System.Text;
using System.Text.Json.Nodes;

namespace PackLab.Notebooks;

/// <summary>
/// A notebook as GitHub can show it. GitHub runs no script, and prefers HTML to an image in the same output, so each
/// chart that has an image becomes an output of its own.
/// </summary>
internal static class CommittedNotebook
{
    public const int MostBytes = 2_000_000;

    /// <summary>Changes the outputs of an executed notebook, and writes it.</summary>
    /// <param name="executed">The notebook.</param>
    /// <param name="folder">Its folder of results.</param>
    /// <param name="path">The file to write.</param>
    /// <exception cref="InputException">It would be too large. The file is then left as it was.</exception>
    public static void Write(NotebookFile executed, string folder, string path)
    {
        string results = Path.GetRelativePath(Path.GetDirectoryName(path)!, folder).Replace('\\', '/');
        foreach (var (index, cell) in executed.CodeCells.Index())
        {
            var shown = cell.IsPrediction ? [] : cell.Outputs;
            cell.Record(index + 1, [.. shown.SelectMany(output => Static(output, folder, results))]);
        }

        string text = executed.ToJson();
        if (Encoding.UTF8.GetByteCount(text) is > MostBytes and var bytes)
        {
            throw new InputException($"It would have {Text.Of(Math.Round(bytes / 1e6, 2))} MB, and 2 MB are allowed. "
                + "Use --images, or show fewer charts and rows.");
        }

        AtomicFile.Write(path, text);
    }

    private static IEnumerable<JsonNode> Static(JsonObject output, string folder, string results)
    {
        if (output["data"]?["text/html"] is not { } markup) return [output.DeepClone()];

        string html = Cell.Joined(markup).Replace(Exhibits.PageLink, $"{Exhibits.PageLink}{Html.Encode(results)}/");
        string[] images = [.. ShownChart.In(html).Select(chart => Path.Combine(folder, chart.ImageFile))];
        if (images.Length == 0 || !images.All(File.Exists)) return [CellOutputs.Of("text/html", html)];

        string inner = Html.InsideOutput(html);
        return ShownChart.Around(inner).SelectMany((piece, index) => new[]
        {
            piece.Trim() == "" ? null : CellOutputs.Of("text/html", Html.Output(piece)),
            index == images.Length ? null : Image(images[index]),
        }).OfType<JsonNode>();
    }

    private static JsonObject Image(string path) => new()
    {
        ["data"] = new JsonObject { ["image/png"] = Convert.ToBase64String(File.ReadAllBytes(path)) },
        ["metadata"] = new JsonObject(),
        ["output_type"] = "display_data",
    };
}
