namespace PackLab.Tests;

/// <summary>Is told of progress at once, where <see cref="Progress{T}"/> would be told later.</summary>
internal sealed class Watcher<T>(Action<T> report) : IProgress<T>
{
    public void Report(T value) => report(value);
}
