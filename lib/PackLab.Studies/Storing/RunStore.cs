namespace PackLab.Studies;

/// <summary>
/// A folder with one file for each run that has ended, named by its id. Files appear by renaming and there is no index,
/// so processes that share it need no locks, which network file systems do not keep well.
/// </summary>
internal sealed class RunStore
{
    public const string Variable = "PACKLAB_STORE";

    /// <summary>A failure has a file of its own, so that it can never replace another process's success.</summary>
    public const string Failure = ".failed.json";

    // Below this, waiting for the disk costs more than making the run again after a power cut.
    private const double SecondsWorthAFlush = 1;

    public RunStore(string folder)
    {
        try
        {
            Folder = Directory.CreateDirectory(folder).FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"The store '{folder}' cannot be used: {error.Message}", error);
        }
    }

    public string Folder { get; }

    /// <summary>
    /// The stored row of a job, or null. A damaged record counts as missing, so its run is made again.
    /// </summary>
    public RunRow? Row(Job job) => (Record(job, PathOf(Folder, job.Id)) ?? Record(job, FailurePath(job)))?.Row;

    /// <summary>The stored result of a job. Null if there is none, or if the run failed.</summary>
    public Result? Find(Job job) => Record(job, PathOf(Folder, job.Id)) is var (_, bytes)
        ? RunFile.ReadResult(bytes, PathOf(Folder, job.Id), job.Instance.Problem)
        : null;

    public void Add(Job job, RunRow row, Result? result, string? stackTrace = null)
    {
        // After an edit, the run is not the one that its id describes.
        if (!job.CanBeStored || job.Ids.ChangedFile(job.Method) is not null) return;
        string path = result is null ? FailurePath(job) : PathOf(Folder, job.Id);
        byte[] bytes = RunFile.Write(row, job.Instance.Problem, result, stackTrace);
        try
        {
            AtomicFile.WriteBytes(path, bytes, toDisk: row.Seconds >= SecondsWorthAFlush);
        }
        catch (InputException error)
        {
            throw new InputException(
                $"The store cannot take a run. Those it has are safe: make room, and start again. {error.Message}",
                error);
        }
    }

    public void ForgetFailure(Job job) => File.Delete(FailurePath(job));

    public void Forget(Job job)
    {
        foreach (string path in ((string[])[PathOf(Folder, job.Id), FailurePath(job)]).Where(File.Exists))
        {
            File.Delete(path);
        }
    }

    /// <summary>Subfolders keep each listing short in a store of many thousand runs.</summary>
    public static string PathOf(string folder, string id) => Path.Combine(folder, id[..2], id + ".json");

    private string FailurePath(Job job) => Path.ChangeExtension(PathOf(Folder, job.Id), Failure);

    private static (RunRow Row, byte[] Bytes)? Record(Job job, string path)
    {
        if (!File.Exists(path)) return null;
        try
        {
            byte[] bytes = File.ReadAllBytes(path);
            return RunFile.SealedRow(bytes) is { } row && row.Id == job.Id ? (row, bytes) : null;
        }
        catch (IOException)
        {
            // Another process has just replaced or removed it.
            return null;
        }
    }
}
