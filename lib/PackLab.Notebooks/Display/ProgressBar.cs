using System.Net;
using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>
/// A study's progress, as one output that is replaced as runs end. The last counts those that failed or were reused.
/// </summary>
internal sealed class ProgressBar(Func<string, Action<string>> show) : IProgress<StudyProgress>
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);
    private readonly Lock gate = new();
    private Action<string>? replace;
    private TimeSpan shownAt;
    private string? news;
    private bool ended;

    public void Report(StudyProgress value)
    {
        lock (gate)
        {
            if (ended) return;
            ended = value.Done == value.Total;
            if (ended && value.Failed + value.Reused > 0)
            {
                (replace ?? (html => show(html)))(Ending(value));
            }
            else if (ended)
            {
                replace?.Invoke("");
            }
            else if (replace is null)
            {
                replace = show(Bar(value));
            }
            else if (value.Elapsed - shownAt >= Pause || value.Message != news)
            {
                (shownAt, news) = (value.Elapsed, value.Message);
                replace(Bar(value));
            }
        }
    }

    /// <summary>The words of an output, if it is a bar.</summary>
    public static string? WordsOf(string html) => html.Split("</progress>") is [_, var rest]
        ? WebUtility.HtmlDecode(rest[..rest.IndexOf('<', StringComparison.Ordinal)])
        : null;

    private static string Bar(StudyProgress progress) => Html.Output(
        $"<progress value=\"{progress.Done}\" max=\"{progress.Total}\"></progress>"
        + Html.Encode(progress.Message is { } news ? $"{progress.InWords()}. {news}" : progress.InWords()));

    private static string Ending(StudyProgress progress) => Html.Output(
        Note(progress.Failed, "failed: see the column 'error'. RetryFailed() makes them again.", progress)
        + Note(progress.Reused, "were reused from the store. Recompute makes them again.", progress));

    private static string Note(int runs, string words, StudyProgress progress) =>
        runs == 0 ? "" : Html.Note($"{runs} of {progress.Total} runs {words}");
}
