namespace PackLab.Cli;

/// <summary>Tells how a search is going, at most once a second.</summary>
internal sealed class ProgressLines(Terminal terminal) : IProgress<TracePoint>
{
    private readonly Lock gate = new();
    private double nextAt = 1;

    public void Report(TracePoint value)
    {
        lock (gate)
        {
            if (value.Seconds < nextAt) return;
            nextAt = value.Seconds + 1;
            terminal.Tell($"{Text.Of(Math.Round(value.Seconds, 1))} s: step {value.Step}, best {Text.Of(value.Best)}");
        }
    }
}
