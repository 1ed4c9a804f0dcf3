using System.Diagnostics;

namespace PackLab.Studies;

/// <summary>Makes experiments in parallel, and reports the progress.</summary>
internal sealed class Laboratory(
    Func<Experiment, (double Cost, bool Stored)> run, int cores, int total, IProgress<StudyProgress>? progress,
    CancellationToken cancellation)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private int done, stored;

    /// <summary>Gives each candidate the costs that it lacks on these blocks.</summary>
    /// <returns>The number of experiments that this took.</returns>
    public int Measure(IEnumerable<Candidate> candidates, params Block[] blocks)
    {
        var missing = (from candidate in candidates
                       from block in blocks
                       where !candidate.Costs.ContainsKey(block)
                       select (candidate, block)).ToArray();
        LocalExecutor.ForEach([.. Enumerable.Range(0, missing.Length)], cores, index =>
        {
            var (candidate, block) = missing[index];
            var (cost, wasStored) = run(new Experiment(candidate.Configuration, block));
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

    /// <summary>Reports the end, which comes before the total if the last experiments cannot fill a race.</summary>
    public void Close()
    {
        if (done < total) progress?.Report(new StudyProgress(done, stored, done, clock.Elapsed));
    }
}
