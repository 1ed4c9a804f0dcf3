using System.Diagnostics;

namespace PackLab.Mip;

/// <summary>A solve of a user's own model, which an <see cref="Audience"/> can watch and stop.</summary>
internal sealed class WatchedSolve(MipModel model, Budget budget)
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly double sign = model.Maximises ? -1 : 1;
    private volatile Pursuit pursuit = new("objective", Best: null, Bound: null);

    public Solution Run(IMipBackend backend, double gap) => Audience.Attend(
        stop => new MipSolve(model, budget with { Cancellation = stop }, backend, gap) { Tell = Note }.Run(),
        () => new Standing(model.Name, Stopwatch.GetElapsedTime(started), budget.Time) { Pursuit = pursuit },
        budget.Cancellation);

    private void Note(double? cost, double? bound) =>
        pursuit = pursuit with { Best = sign * cost ?? pursuit.Best, Bound = sign * bound ?? pursuit.Bound };
}
