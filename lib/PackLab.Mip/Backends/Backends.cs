using System.Diagnostics;

namespace PackLab.Mip;

/// <summary>Finds the solver behind each <see cref="Backend"/>, and tries it.</summary>
public static class Backends
{
    private const double TrialOptimum = 24.5;

    /// <summary>The back end of this name, as in <c>cp-sat</c>, in any letter case.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Backend Named(string name)
    {
        var all = Enum.GetValues<Backend>().ToDictionary(one => Text.Of(one), StringComparer.OrdinalIgnoreCase);
        return all.TryGetValue(name, out var backend)
            ? backend
            : throw new InputException($"There is no back end '{name}'. {Suggestion.For(name, all.Keys)}");
    }

    /// <summary>Its name as its makers write it, for captions.</summary>
    public static string Title(this Backend backend) => backend switch
    {
        Backend.Scip => "SCIP",
        Backend.CpSat => "CP-SAT",
        Backend.Highs => "HiGHS",
        _ => $"{backend}",
    };

    /// <summary>Looks for a back end on this machine, and solves a tiny model on it.</summary>
    /// <remarks>
    /// The model has every kind of bound and constraint that PackLab writes, and a warm start. It is too small to show
    /// the limit of a size-limited licence.
    /// </remarks>
    public static BackendCheck Check(this Backend backend)
    {
        var (clock, location) = (Stopwatch.StartNew(), (string?)null);
        try
        {
            var solver = Find(backend);
            location = solver is FileBackend files ? files.Location : "built in";
            var solution = Trial(backend).SolveWith(solver, Budget.Seconds(60));
            bool isRight = solution is { Status: MipStatus.Optimal, Value: { } value }
                && MipSolve.Meets(value, TrialOptimum);
            return new BackendCheck(backend, location, clock.Elapsed, isRight
                ? null
                : $"Its answer is '{solution}', but the model's optimum is {Text.Of(TrialOptimum)}.");
        }
        catch (InputException error)
        {
            return new BackendCheck(backend, location, clock.Elapsed, error.Message);
        }
    }

    /// <summary>
    /// The files on this machine that decide an outside solver's answers. None for one that is built in.
    /// </summary>
    internal static string[] FilesOf(Backend backend) => backend switch
    {
        Backend.Gurobi => [GurobiLibrary.Find()?.Location ?? GurobiProgram.Find()?.Location ?? "", "gurobi.env"],
        Backend.Highs => [Highs.Find()?.Location ?? ""],
        _ => [],
    };

    /// <exception cref="InputException">It is not installed.</exception>
    internal static IMipBackend Find(Backend backend) => backend switch
    {
        Backend.Scip => new Scip(),
        Backend.CpSat => new CpSat(),
        Backend.Gurobi => GurobiLibrary.Find() ?? (IMipBackend?)GurobiProgram.Find() ?? throw new InputException(
            "Gurobi was not found. Put gurobi_cl on the PATH, or set GUROBI_HOME to the folder that holds its bin. "
            + "A notebook or a program can reference the package Gurobi.Optimizer instead."),
        Backend.Highs => Highs.Find() ?? throw new InputException(
            "HiGHS was not found. Put the program highs on the PATH. It is in conda-forge's package highs."),
        _ => throw new InputException($"There is no back end {backend}."),
    };

    /// <summary>
    /// A model whose optimum changes if a solver misreads any kind of bound or constraint in its file.
    /// </summary>
    private static MipModel Trial(Backend backend)
    {
        // CP-SAT takes no infinite bound.
        double far = backend == Backend.CpSat ? 1000 : double.PositiveInfinity;
        var model = new MipModel("trial");
        var (small, large) = (model.Whole("small", upper: 3), model.Whole("large", upper: far));
        var (debt, fee) = (model.Whole("debt", lower: -far, upper: far), model.Whole("fee", lower: 2, upper: 9));
        var total = model.Whole("total", upper: far);
        model.Add("payload", small + 7 * large <= 18.5);
        model.Add("credit", debt >= -2.5);
        model.Add("total", total == small + 10 * large);
        model.Maximise(total - debt - fee + 1.5);
        foreach (var variable in model.Variables) model.StartAt(variable, variable.Equals(fee) ? 2 : 0);
        return model;
    }
}

/// <summary>What <see cref="Backends.Check"/> found.</summary>
/// <param name="Backend">The back end that was tried.</param>
/// <param name="Location">The path of its program or assembly, or <c>built in</c>; null if it was not found.</param>
/// <param name="Time">How long the trial took.</param>
/// <param name="Failure">Why it was not found or did not solve the model; null if it works.</param>
public sealed record BackendCheck(Backend Backend, string? Location, TimeSpan Time, string? Failure)
{
    /// <summary>Whether it solved the model, and got the right optimum.</summary>
    public bool Works => Failure is null;

    /// <summary>All of it in one line, as <c>packlab solvers</c> prints it.</summary>
    public override string ToString() => $"{Text.Of(Backend)}: " + (
        Location is null ? $"missing. {Failure}"
        : Works ? $"works ({Location}). It solved a tiny model in {Text.Of(Math.Round(Time.TotalSeconds, 2))} s."
        : $"FAILS ({Location}). {Failure}");
}
