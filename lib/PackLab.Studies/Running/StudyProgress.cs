namespace PackLab.Studies;

/// <summary>How far a study has come. It is reported at the start, and after each run.</summary>
/// <param name="Done">Runs that have ended, those from the store included.</param>
/// <param name="Reused">Runs taken from the store.</param>
/// <param name="Total">Runs in the study.</param>
/// <param name="Elapsed">Time since the study began.</param>
public sealed record StudyProgress(int Done, int Reused, int Total, TimeSpan Elapsed)
{
    /// <summary>How many of those that have ended failed.</summary>
    public int Failed { get; init; }

    /// <summary>The latest news, such as how long the study expects to take, or the state of its Slurm tasks.</summary>
    public string? Message { get; init; }

    /// <summary>Whether a notebook's stop button has ended it. No report follows this one.</summary>
    public bool WasStopped { get; init; }

    /// <summary>The time still needed at the pace so far; null until a run has ended.</summary>
    public TimeSpan? Remaining => Done > Reused ? Elapsed * (Total - Done) / (Done - Reused) : null;

    internal string InWords() => $"{Done} of {Total} runs"
        + (Reused > 0 ? $", {Reused} reused" : "")
        + (Failed > 0 ? $", {Failed} failed" : "")
        + (Done < Total && PaceIsKnown && Remaining is { } time ? $", about {Forecast.InWords(time)} left" : "");

    // The first of many short runs spend their time on compiling, and would foretell an hour for seconds of work.
    internal bool PaceIsKnown => Elapsed > TimeSpan.FromSeconds(5) || 20 * (Done - Reused) >= Total - Reused;
}
