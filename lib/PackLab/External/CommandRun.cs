using System.ComponentModel;
using System.Diagnostics;

namespace PackLab;

/// <summary>One run of a <see cref="CommandSolver"/>.</summary>
internal sealed class CommandRun(CommandSolver solver, SearchContext context)
{
    // Enough for an interpreter to start and to write its plan, and still within a second of the limit.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.75), DefaultTime = TimeSpan.FromSeconds(60);

    private readonly TimeSpan limit = context.Budget.Time ?? DefaultTime;

    public Plan Solve(Problem problem) => Workspace.Run(
        solver.Name, (folder, stop) => Solve(problem, folder, stop), message => new(message),
        context.Budget.Cancellation) ?? Plan.Empty;

    private Plan Solve(Problem problem, string folder, CancellationToken stop)
    {
        string problemFile = Path.Combine(folder, "problem.json"), planFile = Path.Combine(folder, "plan.json");
        File.WriteAllText(problemFile, ProblemFile.ToJson(problem));
        var values = solver.Settings.ToDictionary(one => one.Name, object? (one) => one.Value);
        (values["problem"], values["plan"]) = (problemFile, planFile);
        values["seconds"] = Math.Max(0.001, Math.Round((limit - context.Elapsed).TotalSeconds, 3));
        (values["work"], values["seed"]) = (context.Budget.Work, context.Budget.Seed);
        values["threads"] = context.Budget.Threads;

        var run = Run(solver.Words(values), stop);
        context.Record("exitCode", run.ExitCode);
        string stopped = $"{solver.Name} was stopped {(stop.IsCancellationRequested ? "early" : "at its time limit")}";
        if (!File.Exists(planFile))
        {
            if (!run.WasCutShort && run.ExitCode != 0) throw new InputException(run.Complaint(solver.Name));
            context.Explain(run.WasCutShort ? $"{stopped}, and had written no plan." : run.Complaint(solver.Name));
            return Plan.Empty;
        }

        try
        {
            var plan = TextFile.Read(planFile, PlanFile.Parse);
            if (run.WasCutShort) context.Explain($"{stopped}. This is the last plan that it wrote.");
            else if (run.ExitCode != 0) context.Explain($"It wrote this plan, but {run.Complaint(solver.Name)}");
            return plan;
        }
        catch (InputException) when (run.WasCutShort)
        {
            context.Explain($"{stopped}, while it wrote its plan. Let it write another file, and then rename that.");
            return Plan.Empty;
        }
        catch (InputException error)
        {
            string cause = error.Message.Replace($"{planFile}: ", "", StringComparison.Ordinal);
            string ending = run.ExitCode == 0 ? "" : $" {run.Complaint(solver.Name)}";
            throw new InputException($"The file that {solver.Name} wrote is no plan: {cause}{ending}", error);
        }
    }

    /// <summary>The file of a command's program: by its path from the folder, or else on the PATH.</summary>
    public static string? ProgramOf(CommandSolver solver) =>
        solver.Command[0] is var word && Path.GetFileName(word) != word
            ? Path.GetFullPath(word, solver.Folder)
            : Programs.Find([word]) ?? Programs.Find(word);

    private ProgramRun Run(string[] words, CancellationToken stop)
    {
        string program = ProgramOf(solver) ?? throw new InputException(
            $"{solver.Name}: the program '{words[0]}' is not on the PATH. Name one in the folder as './{words[0]}'.");

        // Windows hands these to its shell, which would read the arguments as commands.
        if (OperatingSystem.IsWindows() && Path.GetExtension(program).ToUpperInvariant() is ".BAT" or ".CMD")
        {
            throw new InputException($"{solver.Name}: '{words[0]}' needs a shell. Name the program that it runs.");
        }

        try
        {
            var start = new ProcessStartInfo(program, words[1..]) { WorkingDirectory = solver.Folder };
            return ProgramRun.Of(start, new ProgramLimits(() => context.Elapsed - limit, Grace, stop));
        }
        catch (Win32Exception error)
        {
            throw new InputException($"{solver.Name} cannot be started. {error.Message}", error);
        }
    }
}
