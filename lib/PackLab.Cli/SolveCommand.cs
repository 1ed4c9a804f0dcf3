using System.CommandLine;
using System.Runtime.CompilerServices;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary><c>packlab solve</c>.</summary>
internal sealed class SolveCommand : Command
{
    private static readonly TimeSpan TimeToDraw = TimeSpan.FromSeconds(0.3);

    private readonly Terminal terminal;
    private readonly ProblemInput input = new("INPUT");
    private readonly BudgetOptions budget = new();

    private readonly Option<string> method =
        new("--method") { HelpName = "NAME", Description = "One of 'packlab methods'. Default: auto." };

    private readonly Option<string[]> settings =
        new("--set") { HelpName = "KEY=VALUE", Description = "Sets a parameter of the method. May be repeated." };

    private readonly Option<string> planPath =
        new("--out") { HelpName = "PLAN.json", Description = "Writes the plan file, valid or not." };

    private readonly Option<string> pagePath =
        new("--html") { HelpName = "PAGE.html", Description = "Writes a page with a 3D view, which needs no network." };

    private readonly Option<bool> json =
        new("--json") { Description = "Prints the plan file in place of the summary." };

    public SolveCommand(Terminal terminal) : base("solve", "Packs a problem, and checks the plan.")
    {
        this.terminal = terminal;
        foreach (var option in (Option[])[method, settings, planPath, pagePath, json]) Add(option);
        budget.AddTo(this);
        input.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var problem = input.Read(parsed);
        var solver = parsed.GetValue(method) is { } name ? Methods.Named(name) : Methods.Auto;
        solver = (parsed.GetValue(settings) ?? []).Aggregate(solver, Set);
        string? plan = parsed.GetValue(planPath), page = parsed.GetValue(pagePath);
        RequireOutputs(input.Source(parsed), plan, page);

        var result = solver.Solve(problem, budget.Read(parsed, terminal, page is null ? TimeSpan.Zero : TimeToDraw));
        if (terminal.Interrupted.IsCancellationRequested) terminal.Tell("Interrupted: this is the best plan so far.");

        // Printed first, so that a full disk does not lose the whole answer.
        if (parsed.GetValue(json)) terminal.Out.Write(PlanFile.ToJson(result));
        else terminal.Print(Summary.OfSolve(result));
        if (plan is not null) PlanFile.Write(plan, result);
        if (page is not null) WritePage(page, result);

        if (result.IsValid) return App.Success;
        terminal.Tell($"packlab: no valid plan. {result.Message ?? result.Violations[0].ToString()}");
        return App.NoValidPlan;
    }

    private static Solver Set(Solver solver, string setting) => setting.Split('=', 2) is [var key, var value]
        ? solver.With(key, value)
        : throw new InputException($"--set takes KEY=VALUE, not '{setting}'. 'packlab methods' lists the keys.");

    /// <summary>Refuses before the search what would otherwise waste it, or overwrite the problem.</summary>
    private static void RequireOutputs(string source, params string?[] outputs)
    {
        var taken = new HashSet<string>(OperatingSystem.IsLinux() ? null : StringComparer.OrdinalIgnoreCase);
        if (File.Exists(source)) taken.Add(AtomicFile.Resolve(source));
        foreach (string path in outputs.OfType<string>())
        {
            if (string.IsNullOrWhiteSpace(path)) throw new InputException("--out and --html take a file name.");
            AtomicFile.RequireWritable(path);
            if (taken.Add(AtomicFile.Resolve(path))) continue;
            throw new InputException($"{path}: this would overwrite the problem or another output. Name another file.");
        }
    }

    // Kept apart, so that the drawing libraries load only when a page is asked for.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WritePage(string path, Result result) => Notebooks.PlanPage.Write(path, result);
}
