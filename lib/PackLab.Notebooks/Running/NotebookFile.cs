using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PackLab.Notebooks;

/// <summary>An .ipynb file. It stays JSON, so that whatever else an editor put in it is written back.</summary>
internal sealed class NotebookFile
{
    private readonly JsonNode root;

    private NotebookFile(string name, JsonNode root)
    {
        (Name, this.root) = (name, root);
        var cells = root["cells"] ?? throw new JsonException("It has no cells.");
        Cells = [.. cells.AsArray().Select((cell, index) => new Cell(index + 1, cell?.AsObject() ?? []))];
    }

    /// <summary>As Jupyter writes it, so that saving there changes little.</summary>
    public static JsonSerializerOptions Json { get; } = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public string Name { get; }

    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>The language of a cell that names none.</summary>
    public string Language => (string?)root["metadata"]?["kernelspec"]?["name"] == ".net-fsharp" ? "fsharp" : "csharp";

    public IEnumerable<Cell> CodeCells => Cells.Where(cell => cell.Kind == "code");

    /// <summary>Its first top-level heading, or else its name.</summary>
    public string Title => Cells.Where(cell => cell.Kind == "markdown").SelectMany(cell => cell.Source.Split('\n'))
        .FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))?[2..].Trim() ?? Name;

    /// <summary>The notebooks of a folder, without those of its subfolders.</summary>
    public static IEnumerable<string> NamesIn(string folder) => Directory.GetFiles(folder, "*.ipynb")
        .Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal);

    public static NotebookFile Read(string path)
    {
        try
        {
            var root = JsonNode.Parse(File.ReadAllText(path)) ?? throw new JsonException("It is empty.");
            return new NotebookFile(Path.GetFileNameWithoutExtension(path), root);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or IOException)
        {
            throw new InputException($"{path}: cannot be read as a notebook. {error.Message}", error);
        }
    }

    /// <summary>Takes the outputs of another notebook, if that has the same code.</summary>
    public bool TakeOutputs(NotebookFile executed)
    {
        if (!CodeCells.Select(cell => cell.Source).SequenceEqual(executed.CodeCells.Select(cell => cell.Source)))
        {
            return false;
        }

        foreach (var (index, (cell, ran)) in CodeCells.Zip(executed.CodeCells).Index())
        {
            cell.Record(index + 1, [.. ran.Outputs.Select(output => output.DeepClone())]);
        }

        return true;
    }

    public string ToJson() => root.ToJsonString(Json) + "\n";
}

/// <summary>One cell of a notebook. Its number counts from 1, over cells of every kind.</summary>
internal sealed class Cell(int number, JsonObject json)
{
    public int Number => number;

    public string? Kind { get; } = (string?)json["cell_type"];

    public string Source { get; } = Joined(json["source"]);

    /// <summary>The language that an editor noted for it. A first line such as <c>#!fsharp</c> overrides it.</summary>
    public string? Language { get; } = (string?)json["metadata"]?["polyglot_notebook"]?["kernelName"];

    /// <summary>
    /// Whether it has the tag <c>predict</c>: a student is to foresee its output, so that is not given away.
    /// </summary>
    public bool IsPrediction { get; } =
        json["metadata"]?["tags"]?.AsArray().Any(tag => (string?)tag == "predict") ?? false;

    public IEnumerable<JsonObject> Outputs => json["outputs"]?.AsArray().OfType<JsonObject>() ?? [];

    /// <summary>Text that the format holds either whole or line by line.</summary>
    public static string Joined(JsonNode? text) =>
        text is JsonArray lines ? string.Concat(lines.Select(line => (string?)line)) : (string?)text ?? "";

    public void Record(int executionCount, JsonArray outputs) =>
        (json["execution_count"], json["outputs"]) = (executionCount, outputs);
}
