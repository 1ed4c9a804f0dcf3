using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PackLab.Studies;

/// <summary>
/// A run's record, <c>packlab-run/2</c>. It is one JSON object in lines: first the length and digest of the rest, by
/// which a torn record is known, then the row, then the problem and the result.
/// </summary>
internal static class RunFile
{
    private const string Format = "packlab-run/2", FirstFormat = "packlab-run/1";
    private const int UsualHead = 4096;

    private static ReadOnlySpan<byte> Opening => "{\"format\":\"packlab-run/2\","u8;

    private static ReadOnlySpan<byte> RowKey => "\"run\":"u8;

    public static byte[] Write(RunRow row, Problem problem, Result? result, string? stackTrace)
    {
        var (key, ending) = result is null
            ? ("exception", (JsonNode?)stackTrace)
            : ("result", PlanWriter.Write(result));
        byte[] rest = Encoding.UTF8.GetBytes(
            $"\"run\":{RowJson.Write(row).ToJsonString()},\n"
            + $"\"problem\":{ProblemWriter.Write(problem).ToJsonString()},\n"
            + $"\"{key}\":{ending?.ToJsonString() ?? "null"}}}\n");
        return [.. Seal(rest), .. rest];
    }

    /// <summary>The row of a record that is whole to its last byte, or null.</summary>
    public static RunRow? SealedRow(ReadOnlySpan<byte> bytes)
    {
        int rest = bytes.IndexOf((byte)'\n') + 1;
        return rest > 0 && bytes[..rest].SequenceEqual(Seal(bytes[rest..])) ? Head(bytes, bytes.Length) : null;
    }

    /// <summary>The row of a record of any format, or null if it is damaged. Of most, only the head is read.</summary>
    public static RunRow? ReadRow(string path) => UnlessDamaged(() =>
    {
        using (var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete))
        {
            Span<byte> head = stackalloc byte[UsualHead];
            if (Head(head[..RandomAccess.Read(file, head, 0)], RandomAccess.GetLength(file)) is { } row) return row;
        }

        // The head is long, the record is old, or a tool has laid it out anew.
        var root = Root(File.ReadAllBytes(path), path);
        if (root.GetProperty("format").ValueEquals(Format)) return RowJson.Read(root.GetProperty("run"));
        if (ResultIn(root, null) is not { } result) return null;
        var old = RunRow.Of(Path.GetFileNameWithoutExtension(path), result);
        return RowJson.WithBudget(root.GetProperty("budget"), old with { Build = $"{root.GetProperty("build")}" });
    });

    /// <summary>
    /// A record's result, checked afresh, with its own problem unless the caller has that. Null if the run failed or
    /// the record is damaged.
    /// </summary>
    public static Result? ReadResult(byte[] bytes, string path, Problem? problem = null) =>
        UnlessDamaged(() => ResultIn(Root(bytes, path), problem));

    private static Result? ResultIn(JsonElement root, Problem? problem) => root.TryGetProperty("result", out var result)
        ? PlanFile.ReadResult(result, problem ?? ProblemFile.Parse(root.GetProperty("problem").GetRawText()))
        : null;

    private static JsonElement Root(byte[] bytes, string path)
    {
        var root = JsonElement.Parse(bytes);
        string format = $"{root.GetProperty("format")}";
        if (format is Format or FirstFormat) return root;
        throw format.StartsWith("packlab-run/", StringComparison.Ordinal)
            ? new NewerRecordException($"{path}: '{format}' is newer than this version reads. Update PackLab.")
            : new JsonException();
    }

    private static RunRow? Head(ReadOnlySpan<byte> start, long fileLength)
    {
        int rest = start.IndexOf((byte)'\n') + 1, end = start[rest..].IndexOf((byte)'\n');
        if (end < 0 || !start.StartsWith(Opening) || !start[rest..].StartsWith(RowKey)) return null;
        if (!start[Opening.Length..].StartsWith(Encoding.UTF8.GetBytes(Length(fileLength - rest)))) return null;
        using var row = JsonDocument.Parse(start[(rest + RowKey.Length)..(rest + end - 1)].ToArray());
        return RowJson.Read(row.RootElement);
    }

    private static byte[] Seal(ReadOnlySpan<byte> rest) =>
        [.. Opening, .. Encoding.UTF8.GetBytes($"{Length(rest.Length)}\"digest\":\"{RunId.Digest(rest)}\",\n")];

    private static string Length(long bytes) => $"\"bytes\":{Text.Of(bytes)},";

    private static T? UnlessDamaged<T>(Func<T?> read) where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is JsonException or (InputException and not NewerRecordException)
            or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException
            or OverflowException or FileNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Is not taken for damage, since the record is not lost.</summary>
    private sealed class NewerRecordException(string message) : InputException(message);
}
