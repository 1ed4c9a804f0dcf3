using System.CommandLine;
using System.Runtime.CompilerServices;

namespace PackLab.Cli;

/// <summary><c>packlab solve</c>.</summary>
internal sealed class SolveCommand : Command
{
    private static readonly TimeSpan TimeToDraw = TimeSpan.FromSeconds(0.3);

    private readonly Terminal terminal;
    private readonly ProblemInput input = new("INPUT");
    private readonly BudgetOptions budget = new();
    private readonly MethodOptions method = new();
    private readonly ObjectiveOptions objectives = new();

    private readonly Option<string> planPath =
        new("--out") { HelpName = "PLAN.json", Description = "Writes the plan file, valid or not." };

    private readonly Option<string> pagePath =
        new("--html") { HelpName = "PAGE.html", Description = "Writes a page with a 3D view, which needs no network." };

    private readonly Option<bool> json =
        new("--json") { Description = "Prints the plan file in place of the summary." };

    public SolveCommand(Terminal terminal) : base("solve", "Packs a problem, and checks the plan.")
    {
        this.terminal = terminal;
        method.AddTo(this);
        objectives.AddTo(this, withWeights: true);
        foreach (var option in (Option[])[planPath, pagePath, json]) Add(option);
        budget.AddTo(this);
        input.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var problem = objectives.Apply(parsed, input.Read(parsed));
        var solver = method.Read(parsed);
        string? plan = parsed.GetValue(planPath), page = parsed.GetValue(pagePath);
        input.RequireOutputs(parsed, plan, page);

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

    // Kept apart, so that the drawing libraries load only when a page is asked for.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WritePage(string path, Result result) => Notebooks.PlanPage.Write(path, result);
}
