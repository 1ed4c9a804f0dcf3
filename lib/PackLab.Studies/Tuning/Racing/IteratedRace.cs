namespace PackLab.Studies;

/// <summary>Shares the budget among races, each between the last one's elites and new candidates near them.</summary>
internal sealed class IteratedRace(ParameterSpace space, Configuration[] start, int budget, Schedule schedule, int seed)
{
    private readonly Sampler sampler = new(space, seed);

    /// <summary>The number of elites, and of planned races. More races follow while budget remains.</summary>
    public int Survivors { get; } = 2 + int.Log2(space.Freedom);

    /// <summary>The races that have a winner. There is none if it is stopped within the first step.</summary>
    public List<Race> Run(Laboratory lab)
    {
        long least = (long)Survivors * StepsEach(1) * Math.Max(Survivors + 1, start.Length);
        if (budget < least)
        {
            throw new InputException($"This tuning needs a budget of at least {least} experiments, not {budget}.");
        }

        List<Race> races = [new(1, sampler.First(start, budget / Survivors / StepsEach(1)), Survivors)];
        if (!races[0].Run(schedule, lab, budget / Survivors)) return [];
        while (!lab.WasStopped && Next(races, budget - races.Sum(race => race.Spent)) is var (race, share))
        {
            if (race.Run(schedule, lab, share)) races.Add(race);
        }

        return races;
    }

    /// <summary>The next race with its budget, or null if there is no room for a new candidate.</summary>
    private (Race Race, int Share)? Next(List<Race> races, int remaining)
    {
        var (iteration, elites) = (races.Count + 1, races[^1].Elites);
        int planned = Math.Max(Survivors, iteration), share = remaining / (planned - iteration + 1);
        if (Children(share) < 1) share = remaining;
        if (Children(share) < 1) return null;

        var (children, restarted) = sampler.Next(elites, Children(share), iteration, (iteration - 1.0) / planned);
        return children.Count == 0 ? null
            : (new Race(iteration, [.. elites, .. children], Survivors) { Restarted = restarted }, share);

        // The elites' earlier runs are free.
        int Children(long experiments) =>
            (int)((experiments + elites.Count * schedule.Seen) / Math.Max(StepsEach(iteration), schedule.Seen + 1))
            - elites.Count;
    }

    private static int StepsEach(int iteration) => Race.FirstTest + Math.Min(5, iteration);
}
