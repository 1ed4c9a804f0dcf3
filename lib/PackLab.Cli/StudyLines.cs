using PackLab.Studies;

namespace PackLab.Cli;

/// <summary>Tells how a study is going: when it has news, and otherwise every ten seconds.</summary>
internal sealed class StudyLines(Terminal terminal) : IProgress<StudyProgress>
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(10);
    private StudyProgress told = new(0, 0, 0, TimeSpan.Zero);

    public void Report(StudyProgress value)
    {
        bool hasNews = value.Message is not null && value.Message != told.Message;
        if (!hasNews && value.Elapsed - told.Elapsed < Pause) return;
        terminal.Tell(hasNews ? $"{value.InWords()}. {value.Message}" : value.InWords());
        told = value;
    }
}
