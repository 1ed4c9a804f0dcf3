namespace PackLab;

/// <summary>What one solve may spend. With no limit set, a method stops by its own rule.</summary>
public sealed record Budget
{
    /// <summary>Wall-clock time. Null, the default, leaves it to the method.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>
    /// Work, in steps that each method defines. The same seed and work give the same plan on any number of threads.
    /// Null, the default, leaves it to the method.
    /// </summary>
    public long? Work { get; init; }

    /// <summary>The most threads to use. Default: one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The seed of every random choice. Default 1.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Ends the solve early, with the best plan so far.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Is told of each point of the trace as it is found.</summary>
    public IProgress<TracePoint>? Progress { get; init; }

    /// <summary>A budget of wall-clock time.</summary>
    /// <exception cref="InputException">The time is not above zero, or is over a year.</exception>
    public static Budget Seconds(double seconds) => seconds is > 0 and <= 366 * 24 * 3600
        // FromSeconds rounds down, so that a limit of 0.41 would shrink each time it is written and read.
        ? new Budget { Time = TimeSpan.FromTicks((long)Math.Round(seconds * TimeSpan.TicksPerSecond)) }
        : throw new InputException(
            $"The time limit must be above 0 seconds and at most a year, not {Text.Of(seconds)}.");

    /// <summary>A budget of work, which is repeatable where time is not.</summary>
    public static Budget Steps(long work) => new() { Work = work };

    internal Budget Validated() =>
        Time <= TimeSpan.Zero ? throw new InputException("The time limit must be above 0 seconds.")
        : Work <= 0 ? throw new InputException($"The work limit must be at least 1, not {Work}.")
        : Threads < 1 ? throw new InputException($"The number of threads must be at least 1, not {Threads}.")
        : this;
}
