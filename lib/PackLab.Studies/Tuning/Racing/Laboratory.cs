using System.Diagnostics;

namespace PackLab.Studies;

/// <summary>Makes experiments in parallel, and reports the progress.</summary>
internal sealed class Laboratory(
    Func<Experiment, CancellationToken, (double Cost, bool Stored)> run, int cores, int total,
    IProgress<StudyProgress>? progress, CancellationToken cancellation)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private int done, stored;

    /// <summary>Whether the user has stopped the tuning, which then ends with what it has.</summary>
    public bool WasStopped { get; private set; }

    /// <summary>Gives each candidate the costs that it lacks on these blocks.</summary>
    /// <returns>The number of experiments that this took, or null if it was stopped first.</returns>
    public int? Measure(IEnumerable<Candidate> candidates, params Block[] blocks)
    {
        try
        {
            return WasStopped ? null : MeasureAll(candidates, blocks);
        }
        catch (OperationCanceledException) when (Audience.HasStopped)
        {
            WasStopped = true;
            return null;
        }
    }

    /// <summary>Reports the end, which comes before the total if the last experiments cannot fill a race.</summary>
    public void Close()
    {
        if (WasStopped) progress?.Report(new StudyProgress(done, stored, total, clock.Elapsed) { WasStopped = true });
        else if (done < total) progress?.Report(new StudyProgress(done, stored, done, clock.Elapsed));
    }

    private int MeasureAll(IEnumerable<Candidate> candidates, Block[] blocks)
    {
        var missing = (from candidate in candidates
                       from block in blocks
                       where !candidate.Costs.ContainsKey(block)
                       select (candidate, block)).ToArray();
        LocalExecutor.ForEach([.. Enumerable.Range(0, missing.Length)], cores, index =>
        {
            var (candidate, block) = missing[index];
            var (cost, wasStored) = run(new Experiment(candidate.Configuration, block), cancellation);

            // A cost function may have run a solve that was cut short.
            Audience.ThrowIfCutShort(cancellation);
            if (double.IsNaN(cost))
            {
                throw new InputException(
                    $"The cost of {candidate.Configuration} is not a number. Give infinity for a run that fails.");
            }

            lock (gate)
            {
                candidate.Costs[block] = cost;
                if (wasStored) stored++;
                progress?.Report(new StudyProgress(++done, stored, total, clock.Elapsed));
            }
        }, cancellation);
        return missing.Length;
    }
}
