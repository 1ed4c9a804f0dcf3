using System.Net;
using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>
/// Progress as one output that is replaced again and again. A study's last tells whether it was stopped, and counts the
/// runs that failed or were reused.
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
            ended = value.Done == value.Total || value.WasStopped;
            if (value.WasStopped || (ended && value.Failed + value.Reused > 0))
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

    /// <summary>The display of one solve: a bar of its time, with its best value, bound and gap.</summary>
    public static Action<Standing?> OfSolve(Func<string, Action<string>> show)
    {
        Action<string>? replace = null;
        return standing =>
        {
            string html = standing is null ? "" : Bar(standing.Elapsed / standing.Limit, standing.InWords());
            if (replace is null) replace = show(html);
            else replace(html);
        };
    }

    /// <summary>The words of an output, if it is a bar.</summary>
    public static string? WordsOf(string html) => html.Split("</progress>") is [_, var rest]
        ? WebUtility.HtmlDecode(rest[..rest.IndexOf('<', StringComparison.Ordinal)])
        : null;

    private static string Bar(StudyProgress progress) => Bar(
        (double)progress.Done / progress.Total,
        progress.Message is { } news ? $"{progress.InWords()}. {news}" : progress.InWords());

    // Without a share, the bar only shows that work goes on.
    private static string Bar(double? share, string words) => Html.Output(
        $"<progress{(share is { } done ? $" value=\"{Text.Of(Math.Round(done, 3))}\"" : "")}></progress>"
        + Html.Encode(words));

    private static string Ending(StudyProgress progress) => Html.Output(
        (progress.WasStopped
            ? Html.Paragraph($"Stopped after {progress.Done} of {progress.Total} runs. {progress.Message}".TrimEnd())
            : "")
        + Note(progress.Failed, "failed: see the column 'error'. RetryFailed() makes them again.", progress)
        + Note(progress.Reused, "were reused from the store. Recompute makes them again.", progress));

    private static string Note(int runs, string words, StudyProgress progress) =>
        runs == 0 ? "" : Html.Note($"{runs} of {progress.Total} runs {words}");
}
