namespace PackLab.Cli;

/// <summary>What a command knows of the process it runs in.</summary>
/// <param name="Out">For results.</param>
/// <param name="Error">For progress and messages.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error)
{
    /// <summary>How long the process has run.</summary>
    public Func<TimeSpan> Age { get; init; } = () => TimeSpan.Zero;

    /// <summary>Is cancelled by Ctrl-C.</summary>
    public CancellationToken Interrupted { get; init; }

    public void Print(IEnumerable<string> lines)
    {
        foreach (string line in lines) Out.WriteLine(Plain(line));
    }

    public void Tell(string message) => Error.WriteLine(Plain(message));

    // An id from a file must not move the cursor or forge a line.
    private static string Plain(string line) => string.Concat(line.Select(c => char.IsControl(c) ? '\uFFFD' : c));
}
