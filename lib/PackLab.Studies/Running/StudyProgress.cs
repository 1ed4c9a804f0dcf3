namespace PackLab.Studies;

/// <summary>How far a study has come. It is reported at the start, and after each run.</summary>
/// <param name="Done">Runs that have ended, those from the store included.</param>
/// <param name="Reused">Runs taken from the store.</param>
/// <param name="Total">Runs in the study.</param>
/// <param name="Elapsed">Time since the study began.</param>
public sealed record StudyProgress(int Done, int Reused, int Total, TimeSpan Elapsed)
{
    /// <summary>The time still needed at the pace so far; null until a run has ended.</summary>
    public TimeSpan? Remaining => Done > Reused ? Elapsed * (Total - Done) / (Done - Reused) : null;
}
