using PackLab.Search;
using PackLab.Studies;

namespace PackLab.Benchmarks.ManyContainers;

/// <summary>Fronts over cost, families and deviation.</summary>
internal static class FrontTrials
{
    /// <summary>The reference is a bin, a pair and a tenth of the deviation past the exact front's worst.</summary>
    /// <remarks>This is no independent check, since <c>auto</c> itself calls <c>family-exact</c> here.</remarks>
    public static void Small(Trial trial)
    {
        var cases =
            from families in (string[])["1", "2", "3a", "3b"]
            from turn in (bool[])[true, false]
            select Instances.FamilyUnity(families, turn) with { Name = $"{families}, {(turn ? "turning" : "fixed")}" };
        var rows = trial.Measure(cases, problem =>
        {
            var exact = new FamilyExact().SolveFront(problem, trial.Budget with { Time = TimeSpan.FromSeconds(120) });
            var ours = Solve(trial, problem);
            double[] reference =
            [
                Values(exact, Objective.Cost).Max() + 1,
                Values(exact, Objective.Families).Max() + 1,
                Values(exact, Objective.Deviation).Max() * 1.1,
            ];
            return new SmallRow(
                problem.Name, ours.Results.Count, exact.Results.Count, exact.IsComplete,
                100 * ours.Hypervolume(reference) / exact.Hypervolume(reference), ours.Time.TotalSeconds);
        });
        trial.Print("Hypervolume in % of the exact front's", rows);
        var shares = rows.ConvertAll(row => row.Hypervolume);
        Console.WriteLine($"\nMean {shares.Average():F2}, least {shares.Min():F2}");
    }

    public static void Large(Trial trial)
    {
        var orders =
            from families in (int[])[3, 6, 12]
            let order = Cargoes.InFamilies(Cargoes.Drawn(300, types: 300, new("bin", 100, 100, 100), 15, 50), families)
            select order with
            {
                Name = $"{families} families",
                Objectives = [Objective.Cost, Objective.Families, Objective.Deviation],
            };
        trial.Print("Fronts of 300 boxes: each objective's range, and its bound", trial.Measure(orders, problem =>
        {
            var front = Solve(trial, problem);
            return new LargeRow(
                problem.Name, front.Results.Count, Range(Objective.Cost), Range(Objective.Families),
                Range(Objective.Deviation), front.Time.TotalSeconds);

            string Range(Objective objective) => $"{Values(front, objective).Min():0.#} to "
                + $"{Values(front, objective).Max():0.#} ({Bounds.Of(problem)[objective]:0.#})";
        }));
    }

    // A front holds only plans that the checker passed.
    private static Front Solve(Trial trial, Problem problem) =>
        Methods.Auto.SolveFront(problem, trial.Budget) is { Results.Count: > 0 } front
            ? front
            : throw new InvalidOperationException($"{problem.Name}: the front has no valid plan.");

    private static IEnumerable<double> Values(Front front, Objective objective) =>
        front.Results.Select(result => result.Figures[objective]);

    private sealed record SmallRow(
        string Case, int Plans, int ExactPlans, bool ExactProved, double Hypervolume, double Seconds);

    private sealed record LargeRow(string Case, int Plans, string Cost, string Pairs, string Deviation, double Seconds);
}
