namespace PackLab.Notebooks;

/// <summary>
/// Jupyter's stop button. The kernel's launcher catches the interrupt, which would end the kernel, and makes a file in
/// its place.
/// </summary>
/// <param name="file">That file. Null if the kernel has no launcher.</param>
internal sealed class StopButton(string? file)
{
    /// <summary>Names the file. <c>launcher.py</c> sets it.</summary>
    public const string Variable = "PACKLAB_STOP_FILE";

    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(50);

    private readonly Lock gate = new();
    private CancellationToken token;
    private Action? press;
    private CancellationTokenRegistration notice;

    /// <summary>Is cancelled from a press until the next cell begins.</summary>
    public CancellationToken Token
    {
        get
        {
            lock (gate) return token;
        }
    }

    /// <summary>Whether it has ever stopped a cell.</summary>
    public bool WasPressed { get; private set; }

    /// <summary>Looks for presses from now on, on a thread of its own, since a study keeps the pool's busy.</summary>
    public StopButton Listening()
    {
        if (file is not null) new Thread(Listen) { IsBackground = true, Name = "PackLab's stop button" }.Start();
        return this;

        void Listen()
        {
            for (; ; Thread.Sleep(Pulse)) Poll();
        }
    }

    /// <summary>Forgets a press that was meant for an earlier cell, or for none.</summary>
    /// <param name="onPress">Is called at a press, in the context of the cell that begins.</param>
    public void BeginCell(Action onPress)
    {
        lock (gate)
        {
            TakePress();
            notice.Unregister();
            if (press is null || token.IsCancellationRequested)
            {
                // A solve in the background may still hold the old one, so none is disposed of.
                var source = new CancellationTokenSource();
                (token, press) = (source.Token, source.Cancel);
            }

            notice = token.Register(onPress);
        }
    }

    public void Poll()
    {
        Action? due;
        lock (gate) due = TakePress() ? press : null;
        WasPressed |= due is not null;
        try
        {
            due?.Invoke();
        }
        catch (AggregateException errors)
        {
            // A user's callback on the token must not take the kernel down.
            Console.Error.WriteLine(errors.GetBaseException().Message);
        }
    }

    private bool TakePress()
    {
        if (!File.Exists(file)) return false;
        try
        {
            File.Delete(file);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows the launcher may still have it open. The next look finds it again.
            return false;
        }
    }
}
