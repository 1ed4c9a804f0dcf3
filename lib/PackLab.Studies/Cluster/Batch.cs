using System.Globalization;

namespace PackLab.Studies;

/// <summary>
/// One job array, as files beside its study: a script, a line of runs for each task, and the cluster that it went to.
/// With the queue, these tell any later process which runs are under way.
/// </summary>
internal static class Batch
{
    public const string StudyName = "study.json";

    /// <returns>The script.</returns>
    public static string Write(string folder, IEnumerable<Job[]> tasks, IEnumerable<string> worker, string clusters)
    {
        string script = Path.Combine(folder, $"{Guid.CreateVersion7():N}.sh"), list = ListOf(script);
        AtomicFile.Write(list, string.Concat(
            tasks.Select(task => string.Join(' ', task.Select(Entry)) + '\n')));
        string command = string.Join(' ', Command(worker, script).Select(Quoted));

        // Noted now, since this process may be killed before it hears which of them took the array.
        NoteClusters(script, clusters);
        AtomicFile.Write(script, $"#!/bin/sh\nexec {command} \"$SLURM_ARRAY_TASK_ID\"\n");
        return script;

        static string Entry(Job job) => $"{Text.Of(job.Index)}:{job.Id}:{job.Ids.CheckOf(job)}";

        static string Quoted(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }

    /// <summary>The command that runs a task, less the task's index. Without one, it only checks the first.</summary>
    public static string[] Command(IEnumerable<string> worker, string script) =>
        [.. worker, "study", "task", ListOf(script)];

    public static string ListOf(string script) => Path.ChangeExtension(script, ".runs");

    /// <summary>Notes where an array is, as a value of <c>--clusters</c>. Empty is this machine's own.</summary>
    public static void NoteClusters(string script, string clusters)
    {
        if (clusters != "") AtomicFile.Write(ClustersFile(script), clusters);
    }

    /// <summary>The different places that are noted for a study's arrays.</summary>
    public static IEnumerable<string> ClustersIn(string folder) =>
        Directory.GetFiles(folder, "*.sh").Select(ClustersOf).Distinct();

    /// <summary>Removes the files of an array that Slurm did not take.</summary>
    public static void Delete(string script) =>
        Array.ForEach([script, ListOf(script), ClustersFile(script)], File.Delete);

    /// <summary>For each task, its runs: the place in the study, the id, and what a node must agree on.</summary>
    public static (int Index, string Id, string Check)[][] Read(string list) =>
    [
        .. File.ReadLines(list).Select(line => line.Split(' ').Select(run => run.Split(':'))
            .Select(run => (int.Parse(run[0], CultureInfo.InvariantCulture), run[1], run[^1])).ToArray()),
    ];

    /// <summary>What a node does: makes those of a task's runs that the store lacks.</summary>
    public static void RunTask(string list, int? task, CancellationToken cancellation)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(list))!;
        var design = StudyReader.Read(Path.Combine(folder, StudyName));
        var store = new RunStore(Path.Combine(folder, "..", ".."));
        var ids = new RunIds();
        foreach (var (index, id, check) in Read(list)[task ?? 0])
        {
            var job = design.JobAt(index, ids) with { Id = id };
            if (ids.CheckOf(job) != check)
            {
                throw new InputException(
                    "This packlab is another build than the one that submits the study, or a command's inputs have "
                    + "changed. Restart the notebook after a build, or install the tool from the same packages as the "
                    + "library.");
            }

            if (task is not null && store.Row(job) is null) LocalExecutor.Attempt(job, store, cancellation);
        }
    }

    private static string ClustersOf(string script)
    {
        try
        {
            return File.ReadAllText(ClustersFile(script));
        }
        catch (FileNotFoundException)
        {
            return "";
        }
    }

    private static string ClustersFile(string script) => Path.ChangeExtension(script, ".clusters");
}
