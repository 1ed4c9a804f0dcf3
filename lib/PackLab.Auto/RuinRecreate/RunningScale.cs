namespace PackLab.Search.RuinRecreate;

/// <summary>Measures changes in a user's unit by their own recent size.</summary>
internal sealed class RunningScale
{
    private const double Rate = 0.01;

    private double mean;

    /// <summary>A change as a multiple of the mean size of those before, which it then joins.</summary>
    public double Of(double change)
    {
        if (Math.Abs(change) < 1e-9) return 0;
        mean = mean == 0 ? Math.Abs(change) : double.Lerp(mean, Math.Abs(change), Rate);
        return change / mean;
    }
}
