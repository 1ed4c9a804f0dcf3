using System.Text.Json;

namespace PackLab;

/// <summary>A value of a JSON file that knows its path, so that every refusal can name it.</summary>
internal readonly record struct JsonField(JsonElement Value, string Path = "")
{
    private const int MostQuoted = 40;

    /// <summary>The root of a file. Comments and trailing commas are allowed, since people edit these files.</summary>
    public static JsonField Parse(string json)
    {
        json = TextFile.Unmarked(json);
        if (string.IsNullOrWhiteSpace(json)) throw new InputException("the file is empty.");
        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            return new JsonField(JsonElement.Parse(json, options));
        }
        catch (Exception error) when (error is JsonException or ArgumentException)
        {
            string place = error is JsonException at
                ? $"line {at.LineNumber + 1}, column {at.BytePositionInLine + 1}: "
                : "";
            throw new InputException($"{place}this is not valid JSON. {error.Message.Split(" LineNumber:")[0]}", error);
        }
    }

    public string String() => Value.ValueKind == JsonValueKind.String
        ? Decoded(Value, value => value.GetString()!)
        : throw Expected("text in quotes");

    public bool Bool() => Value.ValueKind is JsonValueKind.True or JsonValueKind.False
        ? Value.GetBoolean()
        : throw Expected("true or false, without quotes");

    /// <summary>A finite number. -0 becomes 0, or a quotient by it would be minus infinity.</summary>
    public double Number() => Value.ValueKind != JsonValueKind.Number ? throw Expected("a number, without quotes")
        : Value.TryGetDouble(out double number) && double.IsFinite(number) ? number + 0.0
        : throw Expected("a finite number");

    public int Int() => Number() is >= int.MinValue and <= int.MaxValue and var number && double.IsInteger(number)
        ? (int)number
        : throw Expected($"a whole number of at most {int.MaxValue}");

    /// <summary>An enum member by the name that <see cref="Text.Of(Enum)"/> gives it.</summary>
    public T Member<T>(params T[] choices)
        where T : struct, Enum
    {
        if (choices.Length == 0) choices = Enum.GetValues<T>();
        string name = String();
        string[] names = [.. choices.Select(choice => Text.Of(choice))];
        return Array.IndexOf(names, name) is >= 0 and var index
            ? choices[index]
            : throw Refusal($"'{name}' is unknown. {Suggestion.For(name, names)}");
    }

    public T[] List<T>(Func<JsonField, T> read)
    {
        if (Value.ValueKind != JsonValueKind.Array) throw Expected("a list in [ ]");
        string path = Path;
        return [.. Value.EnumerateArray().Select((item, index) => read(new JsonField(item, $"{path}[{index}]")))];
    }

    public JsonFields Fields()
    {
        if (Value.ValueKind != JsonValueKind.Object) throw Expected("an object in { }");
        var fields = new OrderedDictionary<string, JsonField>();
        foreach (var property in Value.EnumerateObject())
        {
            string name = Decoded(property, property => property.Name);
            var field = new JsonField(property.Value, Path == "" ? name : $"{Path}.{name}");
            if (!fields.TryAdd(name, field)) throw field.Refusal("it is given twice. Keep one.");
        }

        return new JsonFields(this, fields);
    }

    public InputException Refusal(string cause) => new(Path == "" ? cause : $"{Path}: {cause}");

    public InputException Expected(string what) => Refusal($"expected {what}, but found {Found()}.");

    private string Found() => Value.ValueKind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => $"a list of {Value.GetArrayLength()}",
        _ => Value.GetRawText() is { Length: > MostQuoted } text ? text[..MostQuoted] + "…" : Value.GetRawText(),
    };

    private string Decoded<T>(T source, Func<T, string> decode)
    {
        try
        {
            return decode(source);
        }
        catch (InvalidOperationException)
        {
            throw Refusal(@"a \u escape is half of a character. Complete it or remove it.");
        }
    }
}
