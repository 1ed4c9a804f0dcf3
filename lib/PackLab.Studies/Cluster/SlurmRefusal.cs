using System.Text.RegularExpressions;

namespace PackLab.Studies;

/// <summary>Why <c>sbatch</c> failed, as far as its message tells.</summary>
internal sealed partial record SlurmRefusal(Reply Reply)
{
    /// <summary>
    /// The name of the limit on queued jobs that the array would pass, or null. The words "job submit limit" tell
    /// nothing: Slurm also says them of a job that is too large or too long.
    /// </summary>
    public string? Limit => SubmitLimit().Match(Reply.Error) is { Success: true } limit ? limit.Value
        : FullQueue().IsMatch(Reply.Error) ? "MaxJobCount"
        : null;

    /// <summary>Whether only the user's own jobs count towards that limit.</summary>
    public bool IsLimitPersonal => Limit is "QOSMaxSubmitJobPerUserLimit" or "AssocMaxSubmitJobLimit";

    /// <summary>Whether no answer came, or <c>sbatch</c> was killed. The array may then have been taken.</summary>
    public bool IsSilence => Reply.Code > 128 || Silence().IsMatch(Reply.Error);

    /// <summary>Whether <c>sbatch</c> tried for minutes before it gave up.</summary>
    public bool WasSlow => IsSilence || FullQueue().IsMatch(Reply.Error);

    [GeneratedRegex("(QOS|Assoc)GrpSubmitJobsLimit|QOSMaxSubmitJobPerUserLimit|AssocMaxSubmitJobLimit"
        + "|MaxSubmitJobsPerAccount")]
    private static partial Regex SubmitLimit();

    // Older versions do not name this limit.
    [GeneratedRegex("MaxJobCount|job queue full|temporarily unable to accept job|Resource temporarily unavailable")]
    private static partial Regex FullQueue();

    [GeneratedRegex("Unable to contact slurm controller|timed out|Zero Bytes|Rate limit exceeded|in standby mode"
        + "|Communication connection failure|Message (send|receive) failure")]
    private static partial Regex Silence();
}
