using System.Collections.Concurrent;

namespace PackLab.Studies;

/// <summary>How long a study's missing runs will take, by the like runs that have ended or by their limits.</summary>
internal sealed class Forecast
{
    private const int LeastRunsForTrials = 50, TrialsPerMethod = 8, LeastRunsForAMean = 20;
    private static readonly TimeSpan LongestTrial = TimeSpan.FromSeconds(3);

    private readonly Job[] missing;
    private readonly Dictionary<Kind, double> means;
    private readonly HashSet<Kind> outlasting;

    /// <summary>By what is known now. Trials that were cut off give a least time.</summary>
    public Forecast(Ledger ledger, IReadOnlyCollection<Job>? cutOff = null)
    {
        cutOff ??= [];
        missing = ledger.Missing;
        outlasting = [.. cutOff.Select(Kind.Of)];
        means = ledger.Ended.Where(run => run.Row.Error is null).Select(run => (run.Job, run.Row.Seconds))
            .Concat(cutOff.Select(job => (Job: job, Seconds: LongestTrial.TotalSeconds)))
            .GroupBy(run => Kind.Of(run.Job), run => run.Seconds)
            .ToDictionary(times => times.Key, times => Typical([.. times.Order()]));

        // The first runs of a process wait for the compiler, and would sway the mean of a few.
        static double Typical(double[] times) =>
            times.Length < LeastRunsForAMean ? times[(times.Length - 1) / 2] : times.Average();
    }

    /// <summary>In a large study, first makes a few runs of each method that nothing is known of.</summary>
    public static Forecast After(Ledger ledger, CancellationToken cancellation)
    {
        var known = new Forecast(ledger);
        if (known.missing.Length < LeastRunsForTrials) return known;
        var unknown = known.missing.Where(job => known.Seconds(job) is null);
        Job[] trials = [.. unknown.GroupBy(Kind.Of).SelectMany(alike => Spread([.. alike]))];
        var cutOff = new ConcurrentBag<Job>();
        LocalExecutor.ForEach(trials, LocalExecutor.AtOnce(ledger.Design), Try, cancellation);
        return new Forecast(ledger, cutOff);

        static IEnumerable<Job> Spread(Job[] alike) => Enumerable.Range(0, TrialsPerMethod)
            .Select(part => alike[(int)((part + 0.5) * alike.Length / TrialsPerMethod)])
            .DistinctBy(job => job.Index);

        void Try(Job job)
        {
            if (cutOff.Any(other => Kind.Of(other) == Kind.Of(job))) return;
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            patience.CancelAfter(LongestTrial);
            try
            {
                ledger.Try(job, patience.Token);
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
            {
                cutOff.Add(job);
            }
        }
    }

    /// <summary>What a run is expected to take, or null if there is no telling.</summary>
    public double? Seconds(Job job) => outlasting.Contains(Kind.Of(job)) ? null
        : means.TryGetValue(Kind.Of(job), out double mean) ? mean
        : job.Budget.Time?.TotalSeconds;

    /// <summary>The forecast in a sentence, for so many runs at once. Null if nothing is missing.</summary>
    public string? On(int atOnce)
    {
        if (missing.Length == 0) return null;
        string runs = $"{Text.Count(missing.Length, "run", "runs")} to make";
        double total = missing.Sum(job => Seconds(job) ?? means.GetValueOrDefault(Kind.Of(job)));
        if (total == 0) return $"{runs}.";

        string about = missing.Any(job => Seconds(job) is null) ? "more than"
            : missing.Any(job => means.ContainsKey(Kind.Of(job))) ? "about"
            : "at most about";
        atOnce = Math.Min(atOnce, missing.Length);
        string pace = atOnce == 1 ? "one after another" : $"{atOnce} at a time";
        return $"{runs}: {about} {InWords(TimeSpan.FromSeconds(Math.Min(total / atOnce, 1e11)))}, {pace}.";
    }

    public static string InWords(TimeSpan time) => time switch
    {
        { TotalSeconds: < 100 } => $"{Text.Of(Math.Ceiling(time.TotalSeconds))} s",
        { TotalMinutes: < 100 } => $"{Text.Of(Math.Round(time.TotalMinutes))} min",
        { TotalHours: < 48 } => $"{Text.Of(Math.Round(time.TotalHours, 1))} h",
        _ => $"{Text.Of(Math.Round(time.TotalDays, 1))} days",
    };

    /// <summary>Runs that are taken to last alike.</summary>
    private readonly record struct Kind(string Method, TimeSpan? Time, long? Work)
    {
        public static Kind Of(Job job) => new(job.Method.Name, job.Budget.Time, job.Budget.Work);
    }
}
