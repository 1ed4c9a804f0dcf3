using System.Text;
using System.Text.Json;

namespace PackLab.Studies;

/// <summary>
/// A folder with one file for each run that has ended, named by its id. A file holds the problem too.
/// </summary>
internal sealed class RunStore
{
    public const string Variable = "PACKLAB_STORE";

    private const string Format = "packlab-run/1";

    private readonly string folder;

    public RunStore(string folder)
    {
        try
        {
            this.folder = Directory.CreateDirectory(folder).FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"The store '{folder}' cannot be used: {error.Message}", error);
        }
    }

    /// <summary>
    /// The stored result of a job, or null. A damaged record counts as missing, so its run is made again.
    /// </summary>
    public Result? Find(Job job)
    {
        string path = PathOf(job);
        if (!RunId.Describes(job.Method) || !File.Exists(path)) return null;
        try
        {
            return Read(path, job.Instance.Problem);
        }
        catch (Exception error)
            when (error is JsonException or InputException or KeyNotFoundException or InvalidOperationException)
        {
            return null;
        }
    }

    public void Add(Job job, Result result)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            json.WriteString("format", Format);
            json.WriteString("build", RunId.Build(job.Method.GetType().Assembly));
            json.WriteStartObject("budget");
            if (job.Budget.Time is { } time) json.WriteNumber("seconds", time.TotalSeconds);
            if (job.Budget.Work is { } work) json.WriteNumber("work", work);
            json.WriteNumber("threads", job.Budget.Threads);
            json.WriteEndObject();
            json.WritePropertyName("problem");
            json.WriteRawValue(ProblemFile.ToJson(result.Problem));
            json.WritePropertyName("result");
            PlanFile.Write(json, result);
            json.WriteEndObject();
        }

        string path = PathOf(job);
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? folder);
        AtomicFile.Write(path, Encoding.UTF8.GetString(bytes.ToArray()));
    }

    /// <summary>Opens one record, with its own problem unless the caller has that already.</summary>
    public static Result Read(string path, Problem? problem = null)
    {
        using var record = JsonDocument.Parse(File.ReadAllBytes(path));
        var root = record.RootElement;
        return root.GetProperty("format").ValueEquals(Format)
            ? PlanFile.ReadResult(
                root.GetProperty("result"), problem ?? ProblemFile.Parse(root.GetProperty("problem").GetRawText()))
            : throw new InputException($"{path} is not a {Format} file.");
    }

    // Subfolders keep each listing short in a store of many thousand runs.
    private string PathOf(Job job)
    {
        string id = RunId.Of(job);
        return Path.Combine(folder, id[..2], id + ".json");
    }
}
