using Deedle;

namespace PackLab.Studies;

/// <summary>What a tuning found, and how.</summary>
public sealed class Tuning
{
    private readonly History history;

    internal Tuning(ParameterSpace space, IReadOnlyList<Race> races, History history)
    {
        (Space, Races, this.history) = (space, races, history);
        Elites = [.. races[^1].Elites.Select(elite => elite.Configuration)];
    }

    /// <summary>The winner of the last race.</summary>
    public Configuration Best => Elites[0];

    /// <summary>The best survivors of the last race, the best first.</summary>
    public IReadOnlyList<Configuration> Elites { get; }

    /// <summary>Whether a notebook's stop button ended it early. It then has no <see cref="Tests"/>.</summary>
    public bool WasStopped { get; internal init; }

    /// <summary>The experiments spent, those from the store included.</summary>
    public int Experiments => Races.Sum(race => race.Spent);

    /// <summary>
    /// A row for each race: <c>iteration</c>, <c>candidates</c>, <c>instances</c>, <c>experiments</c>,
    /// <c>survivors</c>, the <c>best</c> configuration's number, and whether it had a <c>softRestart</c>.
    /// </summary>
    public Frame<int, string> Iterations => history.Iterations();

    /// <summary>
    /// A row for each <c>configuration</c>: the <c>iteration</c> that drew it, its <c>parent</c>, the training
    /// <c>instances</c> it ran on, its <c>place</c> if it is one of the last elites, and its parameters.
    /// </summary>
    public Frame<int, string> Configurations => history.Configurations();

    /// <summary>
    /// A row for each cost that a race looked at: <c>iteration</c>, <c>step</c>, <c>configuration</c>,
    /// <c>instance</c>, <c>seed</c> and <c>cost</c>. An elite's earlier runs appear again.
    /// </summary>
    public Frame<int, string> Steps => history.Steps();

    /// <summary>
    /// A row for each run on a test instance: <c>configuration</c>, <c>instance</c>, <c>seed</c>, <c>cost</c>, and
    /// the <c>place</c> of an elite, with 1 for the winner. The starting configurations have the numbers from 1.
    /// </summary>
    public Frame<int, string> Tests => history.Tests();

    internal ParameterSpace Space { get; }

    internal IReadOnlyList<Race> Races { get; }

    /// <summary>The winner, and what it took.</summary>
    public override string ToString() =>
        $"{Best}, {(WasStopped ? "stopped " : "")}after {Experiments} experiments in "
        + Text.Count(Races.Count, "race", "races");
}
