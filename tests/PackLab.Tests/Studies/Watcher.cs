using PackLab.Studies;

namespace PackLab.Tests.Studies;

/// <summary>Is told of progress at once, where <see cref="Progress{T}"/> would be told later.</summary>
internal sealed class Watcher(Action<StudyProgress> report) : IProgress<StudyProgress>
{
    public void Report(StudyProgress value) => report(value);
}
