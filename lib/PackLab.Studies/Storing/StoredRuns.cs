using Deedle;

namespace PackLab.Studies;

/// <summary>All that a store holds, whichever study or version of PackLab made it.</summary>
/// <remarks>
/// <para>A store has a JSON file for each run, named by its id. A file appears by renaming, and there is no index or
/// lock, so processes can share a store, also on a network file system. A file has these fields:</para>
/// <list type="bullet">
/// <item><c>format</c> is <c>packlab-run/2</c>. Files of <c>packlab-run/1</c>, which have only <c>build</c>,
/// <c>budget</c>, <c>problem</c> and <c>result</c>, open too.</item>
/// <item><c>bytes</c> and <c>digest</c> are the length of what follows the first line, and the first half of its
/// SHA-256.</item>
/// <item><c>run</c>, on the second line, has the run's row, its budget, the version, the build, the machine and the
/// time at which it ended.</item>
/// <item><c>problem</c> and <c>result</c> are as in a problem file and a plan file. A failed run, whose file ends in
/// <c>.failed.json</c>, has its <c>exception</c> in place of a result.</item>
/// </list>
/// </remarks>
public static class StoredRuns
{
    /// <summary>
    /// A row for each run, with a study's columns, and its limits, <c>version</c>, <c>build</c>, <c>machine</c> and
    /// <c>id</c>. Damaged records are left out.
    /// </summary>
    /// <exception cref="InputException">There is no such folder, or a record is of a newer format.</exception>
    public static Frame<int, string> Load(string store) => RunTable.Of(Rows(store).Rows);

    /// <summary>A run's whole result, with its problem, plan and trace. The plan is checked afresh.</summary>
    /// <param name="store">The store's folder.</param>
    /// <param name="id">As in the column <c>id</c> of <see cref="Load"/>.</param>
    /// <exception cref="InputException">There is no such run, or it failed, or its record is damaged.</exception>
    public static Result Open(string store, string id)
    {
        if (id.Length < 2 || !id.All(char.IsAsciiHexDigit)) throw new InputException($"'{id}' is not the id of a run.");
        string path = RunStore.PathOf(store, id);
        if (!File.Exists(path) && Path.ChangeExtension(path, RunStore.Failure) is var other && File.Exists(other))
        {
            path = other;
        }

        return TextFile.ReadBytes(path, bytes => RunFile.ReadResult(bytes, path) ?? throw new InputException(
            RunFile.ReadRow(path)?.Error is { } error ? $"this run failed. {error}" : "this record is damaged."));
    }

    internal static (RunRow[] Rows, int Damaged) Rows(string store)
    {
        if (!Directory.Exists(store))
        {
            throw new InputException($"{store}: there is no such store. Check the folder's name.");
        }

        var files = Directory.GetDirectories(store, "??").SelectMany(at => Directory.GetFiles(at, "*.json"))
            .ToHashSet();
        string[] paths = [.. files.Where(path => !IsOvercome(path))];
        var rows = new RunRow?[paths.Length];

        // More at once than there are cores, since a network file system is slow to answer each.
        LocalExecutor.ForEach(
            [.. Enumerable.Range(0, paths.Length).Chunk(64)],
            4 * Environment.ProcessorCount,
            chunk => Array.ForEach(chunk, index => rows[index] = RunFile.ReadRow(paths[index])),
            CancellationToken.None);
        RunRow[] whole =
        [
            .. rows.OfType<RunRow>().OrderBy(row => row.Method, StringComparer.Ordinal)
                .ThenBy(row => row.Instance, StringComparer.Ordinal).ThenBy(row => row.Seed)
                .ThenBy(row => row.Id, StringComparer.Ordinal),
        ];
        return (whole, paths.Length - whole.Length);

        bool IsOvercome(string path) => path.EndsWith(RunStore.Failure, StringComparison.Ordinal)
            && files.Contains(path[..^RunStore.Failure.Length] + ".json");
    }
}
