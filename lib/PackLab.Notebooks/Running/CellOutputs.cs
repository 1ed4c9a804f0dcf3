using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PackLab.Notebooks;

/// <summary>Gathers the kernel's events for one cell into the outputs that a notebook file keeps.</summary>
internal sealed partial class CellOutputs
{
    private readonly List<Output> outputs = [];

    /// <summary>Is told the words of each progress bar as it changes.</summary>
    public Action<string>? OnProgress { get; init; }

    public void Add(string eventType, JsonNode? details)
    {
        if (details?["formattedValues"] is not JsonArray { Count: > 0 } values) return;

        var value = values.FirstOrDefault(value => (string?)value?["mimeType"] == "text/html") ?? values[0]!;
        var output = new Output((string)value["mimeType"]!, (string?)value["value"] ?? "", (string?)details["valueId"]);
        if (ProgressBar.WordsOf(output.Text) is { } words) OnProgress?.Invoke(words);
        switch (eventType)
        {
            case "StandardOutputValueProduced":
                Print("stdout", output.Text);
                break;
            case "StandardErrorValueProduced" or "ErrorProduced":
                Print("stderr", output.Text);
                break;
            case "DisplayedValueUpdated" when outputs.FindIndex(shown => shown.Id == output.Id) is >= 0 and var index:
                outputs[index] = output;
                break;
            case "DisplayedValueProduced" or "ReturnValueProduced":
                outputs.Add(output);
                break;
        }
    }

    /// <summary>The outputs in nbformat, without plotly.js and without those that were emptied.</summary>
    /// <param name="scrub">Is applied to the text of each.</param>
    public JsonArray ToJson(Func<string, string> scrub) =>
    [
        .. outputs
            .Where(output => output.Text != "")
            .Where(output => !output.Text.StartsWith(PlotlyScript.OpeningTag, StringComparison.Ordinal))
            .Select(output => Of(output.Kind, scrub(output.Text))),
    ];

    /// <summary>One output in nbformat. Its kind is a stream's name or a MIME type.</summary>
    public static JsonObject Of(string kind, string text) => kind is "stdout" or "stderr"
        ? new() { ["name"] = kind, ["output_type"] = "stream", ["text"] = Lines(text) }
        : new()
        {
            ["data"] = new JsonObject { [kind] = Lines(text) },
            ["metadata"] = new JsonObject(),
            ["output_type"] = "display_data",
        };

    private static JsonArray Lines(string text) =>
        [.. Line.Matches(text.Replace("\r\n", "\n")).Select(line => JsonValue.Create(line.Value))];

    private void Print(string stream, string text)
    {
        if (outputs is [.., var last] && last.Kind == stream) outputs[^1] = last with { Text = last.Text + text };
        else outputs.Add(new Output(stream, text, null));
    }

    [GeneratedRegex(@".*\n|.+")]
    private static partial Regex Line { get; }

    /// <summary>Its kind is a stream's name or a MIME type.</summary>
    private sealed record Output(string Kind, string Text, string? Id);
}
