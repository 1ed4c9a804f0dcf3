using Deedle;

namespace PackLab.Studies;

/// <summary>The frames of a <see cref="Tuning"/>.</summary>
internal sealed class History(IReadOnlyList<Race> races, Candidate[] tested, Block[] tests, string[] instances)
{
    public Frame<int, string> Iterations() => races.Select(race => new
    {
        iteration = race.Iteration,
        candidates = race.Entrants.Count,
        instances = race.Steps.Count,
        experiments = race.Spent,
        survivors = race.Alive.Count,
        best = race.Elites[0].Id,
        softRestart = race.Restarted,
    }).ToTable();

    public Frame<int, string> Configurations() =>
        Table.FromRows(races.SelectMany(race => race.Entrants).Distinct().Select(Row));

    public Frame<int, string> Steps() => Table.FromRows(
        from race in races
        from step in race.Steps.Index()
        from runner in step.Item.Runners
        select Run(runner, step.Item.Block).Prepend(("step", step.Index + 1)).Prepend(("iteration", race.Iteration)));

    public Frame<int, string> Tests() =>
        Table.FromRows(tested.SelectMany(_ => tests, (runner, block) => Run(runner, block).Append(Place(runner))));

    private (string, object?) Place(Candidate candidate) =>
        ("place", races[^1].Elites.IndexOf(candidate) is >= 0 and var index ? index + 1 : null);

    private IEnumerable<(string, object?)> Run(Candidate runner, Block block) =>
    [
        ("configuration", runner.Id), ("instance", instances[block.Instance]), ("seed", block.Seed),
        ("cost", runner.Costs[block]),
    ];

    private IEnumerable<(string, object?)> Row(Candidate candidate)
    {
        (string Column, object? Value)[] ours =
        [
            ("configuration", candidate.Id), ("iteration", candidate.Iteration), ("parent", candidate.Parent?.Id),
            ("instances", candidate.Costs.Keys.Except(tests).Count()),
            Place(candidate),
        ];
        return ours.Concat(candidate.Configuration.Values.Select(pair =>
            (ours.Any(cell => cell.Column == pair.Key) ? $"parameter.{pair.Key}" : pair.Key, pair.Value)));
    }
}
