using System.Globalization;
using System.Text.Json;
using Fastenshtein;

namespace PackLab;

/// <summary>The fields of a JSON object.</summary>
internal sealed class JsonFields(JsonField owner, OrderedDictionary<string, JsonField> fields)
{
    private string[] known = [];

    /// <summary>A field that must be there.</summary>
    public JsonField this[string name] => fields.TryGetValue(name, out var field)
        ? field
        : throw Missing(name, "Add it.");

    /// <summary>A field that may be left out, or be null.</summary>
    public JsonField? Optional(string name) =>
        fields.TryGetValue(name, out var field) && field.Value.ValueKind != JsonValueKind.Null ? field : null;

    public OrderedDictionary<string, T> Map<T>(Func<JsonField, T> read) =>
        new(fields.Select(pair => KeyValuePair.Create(pair.Key, read(pair.Value))));

    /// <summary>Refuses any other field: a misspelt rule must not be a rule ignored.</summary>
    public JsonFields Only(params string[] names)
    {
        foreach (var (name, field) in fields)
        {
            if (!names.Contains(name)) throw field.Refusal($"there is no such field. {Suggestion.For(name, names)}");
        }

        known = names;
        return this;
    }

    /// <summary>Refuses a file whose <c>format</c> is not this one, such as <c>packlab-plan/1</c>.</summary>
    public JsonFields InFormat(string format)
    {
        var field = Optional("format") ?? throw Missing("format", $"Add \"format\": \"{format}\".");
        string found = field.String();
        if (found == format) return this;

        string[] ours = format.Split('/');
        bool newer = found.Split('/') is [var kind, var version]
            && kind == ours[0] && Number(version) > Number(ours[1]);
        throw newer
            ? field.Refusal($"'{found}' is newer than '{format}', which this version reads. Update PackLab.")
            : field.Expected($"\"{format}\"");

        static int Number(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : 0;
    }

    public Size Size() => Size(side => side.Number());

    public Size Size(Func<JsonField, double> read) =>
        new(read(this["length"]), read(this["width"]), read(this["height"]));

    /// <summary>Where unknown fields are ignored, a misspelt one only shows as a missing one.</summary>
    private InputException Missing(string name, string remedy)
    {
        var wanted = new Levenshtein(name.ToUpperInvariant());
        int mostEdits = Math.Min(2, name.Length - 1);
        string? typed = fields.Keys.Except([name, .. known])
            .FirstOrDefault(other => wanted.DistanceFrom(other.ToUpperInvariant()) <= mostEdits);
        return owner.Refusal(
            $"the field '{name}' is missing. {(typed is null ? remedy : $"Did you mean '{name}' for '{typed}'?")}");
    }
}
