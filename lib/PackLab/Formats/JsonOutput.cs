using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace PackLab;

/// <summary>Builds JSON, and lays it out for people: a box on each line, the same on every machine.</summary>
internal static class JsonOutput
{
    // Letters of any script stay readable; what means something in HTML is escaped.
    private static readonly JsonSerializerOptions Options =
        new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private static readonly SearchValues<char> Plain =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 -_./");

    /// <summary>An object of the fields that are not null.</summary>
    public static JsonObject Object(params IEnumerable<(string Name, JsonNode? Value)> fields)
    {
        JsonObject all = [];
        foreach (var (name, value) in fields)
        {
            if (value is not null) all.Add(name, value);
        }

        return all;
    }

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => [.. items.Select(write)];

    /// <summary>A number or, since JSON has none for them, the text NaN, Infinity or -Infinity.</summary>
    public static JsonNode Measure(double value) =>
        double.IsFinite(value) ? (JsonNode)value : (JsonNode)value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Reads what <see cref="Measure(double)"/> wrote.</summary>
    public static double Measure(JsonField field) => field.Value.ValueKind == JsonValueKind.String
        && double.TryParse(field.String(), CultureInfo.InvariantCulture, out double value) && !double.IsFinite(value)
            ? value
            : field.Number();

    public static string Layout(JsonNode root)
    {
        var text = new StringBuilder();
        Append(text, root, indent: "");
        return text.Append('\n').ToString();
    }

    private static void Append(StringBuilder text, JsonNode? node, string indent)
    {
        if (node is null or JsonValue)
        {
            var (value, culture) = (node as JsonValue, CultureInfo.InvariantCulture);
            if (value is not null && value.TryGetValue(out string? words)) AppendQuoted(text, words);
            else if (value is not null && IsDouble(value, out double number)) text.Append(culture, $"{number}");
            else text.Append(node?.ToJsonString(Options) ?? "null");
            return;
        }

        bool broken = indent == "" || HoldsListOfObjects(node);
        string inner = indent + "  ", separator = "";
        text.Append(node is JsonArray ? '[' : '{');
        foreach (var (name, child) in Children(node))
        {
            text.Append(separator).Append(broken ? "\n" + inner : separator == "" ? "" : " ");
            if (name is not null) AppendQuoted(text, name).Append(": ");
            Append(text, child, inner);
            separator = ",";
        }

        text.Append(broken ? "\n" + indent : "").Append(node is JsonArray ? ']' : '}');
    }

    // A plan may have a million values, and the serializer takes long to set up for each.
    private static StringBuilder AppendQuoted(StringBuilder text, string words) =>
        words.AsSpan().ContainsAnyExcept(Plain)
            ? text.Append(JsonValue.Create(words).ToJsonString(Options))
            : text.Append('"').Append(words).Append('"');

    /// <summary>A number that was parsed keeps the digits that it was given.</summary>
    private static bool IsDouble(JsonValue value, out double number) =>
        value.TryGetValue(out number) && double.IsFinite(number) && !value.TryGetValue(out JsonElement _);

    private static bool HoldsListOfObjects(JsonNode? node) => node is JsonArray list
        ? list.Any(item => item is JsonObject)
        : node is JsonObject fields && fields.Any(field => HoldsListOfObjects(field.Value));

    private static IEnumerable<(string? Name, JsonNode? Child)> Children(JsonNode node) => node is JsonArray list
        ? list.Select(item => ((string?)null, item))
        : node.AsObject().Select(field => ((string?)field.Key, field.Value));
}
