using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PackLab.Notebooks;

/// <summary>
/// The real kernel, in a process of its own. It speaks lines of JSON on its standard streams, and opens no port.
/// </summary>
internal sealed class KernelProcess : IDisposable
{
    private const int MostStrayLines = 30;
    private readonly Process process;
    private readonly ConcurrentQueue<string> strayLines = [];
    private bool ready;
    private int submissions;

    public KernelProcess(string folder, string language, IReadOnlyDictionary<string, string> environment)
    {
        var start = InteractiveTool.In(folder, "stdio", "--default-kernel", language);
        foreach (var (name, value) in environment) start.Environment[name] = value;
        process = Process.Start(start)!;
        process.ErrorDataReceived += (_, line) => Remember(line.Data);
        process.BeginErrorReadLine();
    }

    /// <summary>Runs a cell to its end.</summary>
    /// <returns>The error, or null if it succeeded.</returns>
    public string? Run(Cell cell, CellOutputs outputs)
    {
        ready = ready || Events().Any(message => (string?)message["eventType"] == "KernelReady");
        if (!ready) return LastWords();

        string token = $"cell{++submissions}";
        string? script = ImportedScript(cell);
        var command =
            new { code = script ?? cell.Source, targetKernelName = script is null ? cell.Language : "csharp" };
        process.StandardInput.WriteLine(JsonSerializer.Serialize(new { token, commandType = "SubmitCode", command }));
        foreach (var message in Events())
        {
            string type = (string?)message["eventType"] ?? "";
            bool isOurs = (string?)message["command"]?["token"] == token;
            if (isOurs && type == "CommandSucceeded") return null;
            if (isOurs && type == "CommandFailed") return (string?)message["event"]?["message"] ?? "It gave no reason.";
            outputs.Add(type, message["event"]);
        }

        return LastWords();
    }

    // It does not end when its input is closed.
    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    // The kernel's #!import succeeds even if the script fails, so a cell that only imports one is sent as that script.
    private string? ImportedScript(Cell cell) =>
        cell.Source.Trim().Split(' ', 2) is ["#!import", var name] && name.EndsWith(".csx", StringComparison.Ordinal)
        && Path.Combine(process.StartInfo.WorkingDirectory, name) is var path && File.Exists(path)
            ? File.ReadAllText(path)
            : null;

    private IEnumerable<JsonObject> Events()
    {
        while (process.StandardOutput.ReadLine() is { } line)
        {
            if (Parse(line) is { } message) yield return message;
            else Remember(line);
        }
    }

    // Native code, such as a MIP solver, prints past the kernel into the same stream.
    private static JsonObject? Parse(string line)
    {
        try
        {
            return line.IndexOf("{\"", StringComparison.Ordinal) is >= 0 and var start
                ? JsonNode.Parse(line[start..]) as JsonObject
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private void Remember(string? line)
    {
        if (line is not null) strayLines.Enqueue(line);
        if (strayLines.Count > MostStrayLines) strayLines.TryDequeue(out _);
    }

    private string LastWords()
    {
        process.WaitForExit();
        return string.Join('\n', strayLines.Prepend($"The kernel ended with exit code {process.ExitCode}."));
    }
}
