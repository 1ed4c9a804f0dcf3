namespace PackLab.Studies;

/// <summary>Draws the new candidates of each race.</summary>
internal sealed class Sampler(ParameterSpace space, int seed)
{
    /// <summary>Values closer than this share of their range are near duplicates.</summary>
    private const double Near = 1e-4;

    private const int TriesEach = 100, MostForbiddenInARow = 20_000;

    private readonly Rng rng = new(seed);
    private readonly Model initial = Model.Initial(space);
    private int drawn;

    /// <summary>The starting configurations, and uniform ones up to this many in all.</summary>
    public List<Candidate> First(IEnumerable<Configuration> start, int count) =>
        Admit(start.Select(given => new Sample(given, null)).Concat(Samples([], count)), [], count, iteration: 1)
            is [_, ..] candidates ? candidates : throw new InputException(
                $"All of {MostForbiddenInARow} draws were forbidden. Forbid less, or narrow the ranges.");

    /// <summary>Narrows the elites' models and draws from them, with a soft restart if children are alike.</summary>
    public (List<Candidate> Children, bool Restarted) Next(
        List<Candidate> elites, int count, int iteration, double weight)
    {
        foreach (var elite in elites) elite.Model = elite.Model.Narrowed(elite.Configuration, count, weight);

        Sample[] samples = [.. Samples(elites, count).Take(count)];
        Configuration[] all = [.. samples.Select(one => one.Configuration), .. elites.Select(one => one.Configuration)];
        Candidate[] stuck =
        [
            .. samples.Where(one => all.Any(other => other != one.Configuration && AreNear(one.Configuration, other)))
                .Select(one => one.Parent).OfType<Candidate>().Distinct(),
        ];
        foreach (var parent in stuck) parent.Model = parent.Model.Widened(count);

        bool restarted = stuck.Length > 0;
        return (Admit(restarted ? Samples(elites, count) : samples, elites, count, iteration), restarted);
    }

    /// <summary>More than are wanted, since some are duplicates; not endless, since a space may be small.</summary>
    private IEnumerable<Sample> Samples(List<Candidate> elites, int wanted)
    {
        double[] byRank = [.. elites.Select((_, rank) => (double)(elites.Count - rank))];
        for (long tries = 0, forbidden = 0; tries < (long)wanted * TriesEach && forbidden < MostForbiddenInARow;)
        {
            var parent = elites.Count > 0 ? elites[Model.Pick(byRank, rng)] : null;
            var configuration = (parent?.Model ?? initial).Draw(parent?.Configuration, rng);
            if (space.RuleAgainst(configuration) is not null)
            {
                forbidden++;
                continue;
            }

            (tries, forbidden) = (tries + 1, 0);
            yield return new Sample(configuration, parent);
        }
    }

    private List<Candidate> Admit(IEnumerable<Sample> samples, List<Candidate> elites, int count, int iteration)
    {
        var racing = elites.Select(elite => elite.Configuration.ToString()).ToHashSet();
        return
        [
            .. samples.Where(sample => racing.Add(sample.Configuration.ToString())).Take(count).Select(sample =>
                new Candidate(
                    ++drawn, iteration, sample.Configuration, sample.Parent, sample.Parent?.Model ?? initial)),
        ];
    }

    private bool AreNear(Configuration one, Configuration other) => space.Dimensions.All(dimension =>
        one[dimension.Name] is { } first && other[dimension.Name] is { } second
            ? Math.Abs(dimension.PositionOf(first) - dimension.PositionOf(second)) < Near
            : one[dimension.Name] is null && other[dimension.Name] is null);

    private sealed record Sample(Configuration Configuration, Candidate? Parent);
}
