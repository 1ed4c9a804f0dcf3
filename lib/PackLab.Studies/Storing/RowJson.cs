using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using static PackLab.JsonOutput;
using Cells = System.Collections.Generic.IReadOnlyList<(string Name, object? Value)>;

namespace PackLab.Studies;

/// <summary>A <see cref="RunRow"/> as the field <c>run</c> of a record.</summary>
internal static class RowJson
{
    private static readonly string? Processor = ProcessorName();

    public static JsonObject Write(RunRow row) => Object(
        ("id", row.Id),
        ("method", row.Method),
        ("instance", row.Instance),
        ("seed", row.Seed),
        ("labels", Write(row.Labels)),
        ("parameters", Write(row.Parameters)),
        ("budget", Object(("seconds", row.TimeLimit), ("work", row.WorkLimit), ("threads", row.Threads))),
        ("status", row.Status),
        ("error", row.Error),
        ("foundBy", row.FoundBy),
        ("figures", Write(row.Figures)),
        ("statistics", Write(row.Statistics)),
        ("seconds", row.Seconds),
        ("version", row.Version),
        ("build", row.Build),
        ("machine", Object(
            ("name", row.Machine),
            ("processor", Processor),
            ("cores", Environment.ProcessorCount),
            ("system", RuntimeInformation.OSDescription),
            ("runtime", RuntimeInformation.FrameworkDescription))),
        ("ended", DateTime.UtcNow));

    // Without JsonField, whose paths would be most of the time that a large store takes to load.
    public static RunRow Read(JsonElement json) => WithBudget(json.GetProperty("budget"), new RunRow
    {
        Id = Text(json, "id"),
        Method = Text(json, "method"),
        Instance = Text(json, "instance"),
        Seed = json.GetProperty("seed").GetInt32(),
        Labels = Read(json.GetProperty("labels"), areNumbers: false),
        Parameters = Read(json.GetProperty("parameters"), areNumbers: false),
        Status = Text(json, "status"),
        Error = json.TryGetProperty("error", out var error) ? error.GetString() : null,
        FoundBy = json.TryGetProperty("foundBy", out var search) ? search.GetString() : null,
        Figures = Read(json.GetProperty("figures"), areNumbers: true),
        Statistics = Read(json.GetProperty("statistics"), areNumbers: true),
        Seconds = json.GetProperty("seconds").GetDouble(),
        Version = Text(json, "version"),
        Build = Text(json, "build"),
        Machine = Text(json.GetProperty("machine"), "name"),
    });

    public static RunRow WithBudget(JsonElement budget, RunRow row) => row with
    {
        TimeLimit = budget.TryGetProperty("seconds", out var seconds) ? seconds.GetDouble() : null,
        WorkLimit = budget.TryGetProperty("work", out var work) ? work.GetInt64() : null,
        Threads = budget.GetProperty("threads").GetInt32(),
    };

    /// <summary>Values by name. Of two with one name, the last stays.</summary>
    public static JsonObject Write(Cells cells) => new(cells.Reverse().DistinctBy(cell => cell.Name).Reverse()
        .Select(cell => PlanWriter.WriteParameter(KeyValuePair.Create(
            cell.Name, cell.Value is float or decimal ? Column.Number(cell.Value) : cell.Value))));

    private static List<(string, object?)> Read(JsonElement json, bool areNumbers)
    {
        var cells = new List<(string, object?)>(json.GetPropertyCount());
        foreach (var field in json.EnumerateObject())
        {
            object? value = PlanReader.ReadParameter(new JsonField(field.Value));

            // JSON has no infinity.
            if (areNumbers && value is string text) value = double.Parse(text, CultureInfo.InvariantCulture);
            cells.Add((field.Name, value));
        }

        return cells;
    }

    private static string Text(JsonElement json, string name) => json.GetProperty(name).GetString() ?? "";

    private static string? ProcessorName() => !File.Exists("/proc/cpuinfo")
        ? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
        : File.ReadLines("/proc/cpuinfo")
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[^1].Trim();
}
