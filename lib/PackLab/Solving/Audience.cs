namespace PackLab;

/// <summary>
/// Whoever waits for a solve, such as a notebook. It can stop every solve, study and race without being handed to
/// each, and it watches the outermost solve.
/// </summary>
/// <param name="StopButton">Gives the token that is cancelled when the user next presses stop.</param>
/// <param name="Show">
/// Makes the display of one solve. It is told the standing now and then, and null at the end.
/// </param>
internal sealed record Audience(Func<CancellationToken> StopButton, Func<Action<Standing?>>? Show = null)
{
    private static readonly AsyncLocal<Audience?> Nearest = new();

    /// <summary>The audience of the whole process, if it has one.</summary>
    public static Audience? Default { get; set; }

    /// <summary>Whether the user has pressed stop for the work at hand.</summary>
    public static bool HasStopped => Current?.StopButton().IsCancellationRequested ?? false;

    /// <summary>How long a solve runs unseen, so that short ones show nothing.</summary>
    public TimeSpan FirstLook { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>The time from one look at a solve to the next.</summary>
    public TimeSpan Pause { get; init; } = TimeSpan.FromSeconds(0.5);

    private static Audience? Current => Nearest.Value ?? Default;

    /// <summary>Does work that the audience can stop. The solves within it can be stopped, but are not shown.</summary>
    /// <param name="work">It gets a token that both the audience and the caller can cancel.</param>
    /// <param name="standing">Tells how it stands, from any thread. Null shows nothing.</param>
    /// <param name="own">The caller's own way to end it.</param>
    public static T Attend<T>(Func<CancellationToken, T> work, Func<Standing>? standing, CancellationToken own)
    {
        if (Current is not { } audience) return work(own);

        var stop = audience.StopButton();
        using var either = own.CanBeCanceled && stop.CanBeCanceled && own != stop
            ? CancellationTokenSource.CreateLinkedTokenSource(own, stop)
            : null;
        using var watch = standing is null || audience.Show is null ? null : new Watch(audience, standing);
        return new Audience(() => stop).During(() => work(either?.Token ?? (stop.CanBeCanceled ? stop : own)));
    }

    /// <summary>
    /// Refuses work that may have been cut short. A solve within it can hear of a stop before the caller's token does.
    /// </summary>
    public static void ThrowIfCutShort(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Current?.StopButton().ThrowIfCancellationRequested();
    }

    /// <summary>Is the audience of this work alone.</summary>
    public T During<T>(Func<T> work)
    {
        var outer = Nearest.Value;
        Nearest.Value = this;
        try
        {
            return work();
        }
        finally
        {
            Nearest.Value = outer;
        }
    }

    /// <summary>It asks the solve, so that the clock runs on while a search has nothing new to tell.</summary>
    private sealed class Watch : IDisposable
    {
        private readonly Lock gate = new();
        private readonly Timer timer;
        private Action<Standing?>? display;
        private bool ended;

        public Watch(Audience audience, Func<Standing> standing)
        {
            timer = new Timer(Look);
            timer.Change(audience.FirstLook, Timeout.InfiniteTimeSpan);

            void Look(object? _) => Guarded(() =>
            {
                var now = standing();
                lock (gate)
                {
                    if (ended) return;
                    (display ??= audience.Show!())(now);
                    timer!.Change(audience.Pause, Timeout.InfiniteTimeSpan);
                }
            });
        }

        public void Dispose()
        {
            lock (gate)
            {
                ended = true;
                timer.Dispose();
                Guarded(() => display?.Invoke(null));
            }
        }

        private static void Guarded(Action show)
        {
            try
            {
                show();
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // A display that fails must cost neither the process nor the result. It is not asked again.
            }
        }
    }
}
