using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>A study's progress, as one output that is replaced as runs end and emptied by the last.</summary>
internal sealed class ProgressBar(Func<string, Action<string>> show) : IProgress<StudyProgress>
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);
    private readonly Lock gate = new();
    private Action<string>? replace;
    private TimeSpan shownAt;
    private bool ended;

    public void Report(StudyProgress value)
    {
        lock (gate)
        {
            if (ended) return;
            ended = value.Done == value.Total;
            if (ended)
            {
                replace?.Invoke("");
            }
            else if (replace is null)
            {
                replace = show(Bar(value));
            }
            else if (value.Elapsed - shownAt >= Pause)
            {
                shownAt = value.Elapsed;
                replace(Bar(value));
            }
        }
    }

    private static string Bar(StudyProgress progress)
    {
        string left = progress.Remaining switch
        {
            null => "",
            { TotalSeconds: < 100 } time => $", about {(int)Math.Ceiling(time.TotalSeconds)} s left",
            { } time => $", about {(int)Math.Round(time.TotalMinutes)} min left",
        };
        return Html.Output($"<progress value=\"{progress.Done}\" max=\"{progress.Total}\"></progress>"
            + $"{progress.Done} of {progress.Total} runs{left}");
    }
}
