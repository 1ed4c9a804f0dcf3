using System.Globalization;

namespace PackLab.Studies;

/// <summary>Finds good parameters by iterated racing (López-Ibáñez et al., 2016).</summary>
/// <remarks>
/// A notebook's stop button ends a tuning with the elites that it has, and without its tests. The race that was running
/// counts only if its new candidates had met every instance that the elites had.
/// <see cref="Scenario{TInstance}"/> describes how the races spend their budget.
/// </remarks>
public static class Tuner
{
    /// <summary>Tunes a method. With a store, a tuning that was stopped goes on where it was.</summary>
    /// <param name="method">The method, with the values of the parameters that are not tuned.</param>
    /// <param name="space">The parameters to tune.</param>
    /// <param name="scenario">The instances and the budget.</param>
    /// <param name="cancellation">Stops it with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InputException">
    /// The space or an instance does not suit the method, or the budget is too small. Nothing has run.
    /// </exception>
    public static Tuning Race(
        Solver method, ParameterSpace space, Scenario scenario, CancellationToken cancellation = default)
    {
        var budget = scenario.EachRun with { Threads = 1 };
        Case[] cases = [.. scenario.Training.Concat(scenario.Test).Select(problem => new Case(problem, []))];
        foreach (var instance in cases) Design.Accept(method, instance.Problem, budget);
        foreach (var dimension in space.Dimensions)
        {
            foreach (object value in dimension.Extremes) method.With(dimension.Name, Parameter.Format(value));
        }

        var store = string.IsNullOrEmpty(scenario.Store) ? null : new RunStore(scenario.Store);
        var ids = new RunIds();
        return Race(space, scenario, (experiment, stop) =>
        {
            var (configuration, (instance, seed)) = experiment;
            var job = new Job(configuration.ApplyTo(method), cases[instance], budget with { Seed = seed }, ids);
            var stored = scenario.Recompute || !RunIds.IsReusable(job.Method) ? null : store?.Find(job);
            var result = stored ?? Make(job, configuration, stop);
            return (scenario.Cost?.Invoke(result) ?? CostOf(result, job.Method.LeavesToLuck), stored is not null);
        }, cancellation);

        Result Make(Job job, Configuration configuration, CancellationToken stop)
        {
            try
            {
                return LocalExecutor.Make(job, store, stop);
            }
            catch (InputException error) when (job.Method is CommandSolver)
            {
                string run = $"{configuration} on '{job.Instance.Problem.Name}' with seed {Text.Of(job.Budget.Seed)}";
                throw new InputException($"The run of {run} ended the tuning. {error.Message}", error);
            }
        }
    }

    /// <summary>Tunes anything that has a cost. Nothing is stored.</summary>
    /// <param name="cost">
    /// What to minimise, from a configuration, an instance and a seed. It is called from several threads at once.
    /// </param>
    /// <param name="space">The parameters to tune.</param>
    /// <param name="scenario">The instances and the budget.</param>
    /// <param name="cancellation">Stops it with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InputException">The budget is too small, or a cost is not a number.</exception>
    public static Tuning Minimise<TInstance>(
        Func<Configuration, TInstance, int, double> cost, ParameterSpace space, Scenario<TInstance> scenario,
        CancellationToken cancellation = default)
    {
        TInstance[] instances = [.. scenario.Training, .. scenario.Test];
        return Race(
            space, scenario,
            (one, _) => (cost(one.Configuration, instances[one.Block.Instance], one.Block.Seed), Stored: false),
            cancellation);
    }

    internal static double CostOf(Result result, Features leftToLuck)
    {
        if (!result.Violations.All(violation => IsExcused(violation.Rule))) return double.PositiveInfinity;

        // The same containers in another order may sum to another last bit, which must not break a tie.
        var culture = CultureInfo.InvariantCulture;
        return double.Parse(result.Costs[0].ToString("G12", culture), culture);

        bool IsExcused(Rule rule) =>
            Enum.TryParse(rule == Rule.ContainerCount ? nameof(Features.Count) : $"{rule}", out Features feature)
            && leftToLuck.HasFlag(feature);
    }

    private static Tuning Race<TInstance>(
        ParameterSpace space, Scenario<TInstance> scenario,
        Func<Experiment, CancellationToken, (double Cost, bool Stored)> run, CancellationToken own) =>
        Audience.Attend(cancellation => Races(space, scenario, run, cancellation), standing: null, own);

    private static Tuning Races<TInstance>(
        ParameterSpace space, Scenario<TInstance> scenario,
        Func<Experiment, CancellationToken, (double Cost, bool Stored)> run, CancellationToken cancellation)
    {
        if (space.Dimensions.Count == 0) throw new InputException("The space has no parameters to tune.");
        if (scenario.Training.Count == 0) throw new InputException("The scenario has no training instances.");
        if (scenario.Cores < 1) throw new InputException($"Tuning needs at least 1 core, not {scenario.Cores}.");

        Configuration[] start =
        [
            .. scenario.Start.Select(given => space.At([.. given.Values.Select(pair => (pair.Key, pair.Value))]))
                .DistinctBy(configuration => configuration.ToString()),
        ];
        var schedule = new Schedule(scenario.Training.Count, scenario.Deterministic, scenario.Seed);
        var racing = new IteratedRace(space, start, scenario.Experiments, schedule, scenario.Seed);
        long most = scenario.Experiments + (long)scenario.Test.Count * (racing.Survivors + start.Length);
        var lab = new Laboratory(
            run, scenario.Cores, (int)Math.Min(most, int.MaxValue), scenario.Progress ?? Study.Watcher?.Invoke(),
            cancellation);

        var races = racing.Run(lab);
        if (races is [])
        {
            lab.Close();
            throw new OperationCanceledException(
                "The race was stopped before all its candidates had run once, so it has no winner.");
        }

        Candidate[] tested = [.. races[^1].Elites.Union(races[0].Entrants.Take(start.Length))];
        Block[] tests = [.. scenario.Test.Select((_, index) => new Block(scenario.Training.Count + index, index + 1))];
        if (lab.Measure(tested, tests) is null) tested = [];
        lab.Close();

        string[] names = [.. scenario.Training.Concat(scenario.Test).Select(NameOf)];
        return new Tuning(space, races, new History(races, tested, tests, names)) { WasStopped = lab.WasStopped };
    }

    private static string NameOf<TInstance>(TInstance instance, int index) => instance switch
    {
        Problem { Name.Length: > 0 } problem => problem.Name,
        IConvertible => Parameter.Format(instance),
        _ => Text.Of(index + 1),
    };
}
