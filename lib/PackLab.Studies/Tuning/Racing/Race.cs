namespace PackLab.Studies;

/// <summary>One race: candidates meet one instance after another, and drop out once shown to be worse.</summary>
/// <param name="iteration">Its number, from 1.</param>
/// <param name="entrants">The elites of the last race, which have met all earlier blocks, and new candidates.</param>
/// <param name="survivors">The number of candidates at which it ends.</param>
internal sealed class Race(int iteration, IReadOnlyList<Candidate> entrants, int survivors)
{
    public const int FirstTest = 5;

    private const int MostIdleTests = 2;

    public int Iteration => iteration;

    public IReadOnlyList<Candidate> Entrants => entrants;

    public bool Restarted { get; init; }

    public List<(Block Block, List<Candidate> Runners)> Steps { get; } = [];

    public List<Candidate> Alive { get; private set; } = [.. entrants];

    /// <summary>The best survivors by rank sum, the best first.</summary>
    public List<Candidate> Elites { get; private set; } = [];

    public int Spent { get; private set; }

    private double[][] Costs => [.. Steps.Select(step => Alive.Select(one => one.Costs[step.Block]).ToArray())];

    /// <summary>Runs it. The budget must let all entrants meet the old blocks and a new one.</summary>
    /// <returns>False if it was stopped before they had, so that it has no winner.</returns>
    public bool Run(Schedule schedule, Laboratory lab, int budget)
    {
        int caughtUp = schedule.Seen + 1, idleTests = 0;
        foreach (var block in schedule.NextRace())
        {
            if (lab.Measure(Alive, block) is not { } experiments)
            {
                if (Steps.Count < caughtUp) return false;
                break;
            }

            Spent += experiments;
            Steps.Add((block, Alive));

            // An elite has proved itself on blocks that the others have yet to meet.
            bool shielded = Steps.Count < caughtUp;
            if (Steps.Count >= FirstTest)
            {
                bool[] worse = Worse(Costs);
                Alive = [.. Alive.Where((one, index) => !worse[index] || (shielded && one.Iteration < iteration))];
                idleTests = shielded || Alive.Count < worse.Length ? 0 : idleTests + 1;
            }

            bool settled = Steps.Count >= FirstTest && (Alive.Count <= survivors || idleTests == MostIdleTests);
            if (!shielded && (settled || Spent + Alive.Count > budget)) break;
        }

        Elites =
        [
            .. Alive.Zip(new Friedman(Costs).RankSums)
                .OrderBy(one => one.Second).ThenBy(one => Steps.Sum(step => one.First.Costs[step.Block]))
                .Select(one => one.First).Take(survivors),
        ];
        return true;
    }

    /// <summary>For each column of costs, whether it is significantly worse than the best column.</summary>
    public static bool[] Worse(double[][] costs)
    {
        if (costs[0].Length == 2)
        {
            double[] differences = [.. costs.Select(row => Friedman.Finite(row[0]) - Friedman.Finite(row[1]))];
            var pair = SignedRank.Test(differences);
            double changed = differences.Count(difference => difference != 0);
            bool firstIsHigher = pair.Statistic > changed * (changed + 1) / 4;
            return pair.P < Interval.Alpha ? [firstIsHigher, !firstIsHigher] : [false, false];
        }

        var test = new Friedman(costs);
        double most = test.P < Interval.Alpha
            ? test.RankSums.Min() + test.CriticalDifference(Interval.Alpha)
            : double.PositiveInfinity;
        return [.. test.RankSums.Select(sum => sum > most)];
    }
}
