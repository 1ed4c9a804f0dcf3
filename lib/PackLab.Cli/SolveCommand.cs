using System.CommandLine;

namespace PackLab.Cli;

/// <summary><c>packlab solve</c>.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemInput input = new("INPUT");
    private readonly BudgetOptions budget = new();
    private readonly MethodOptions method = new();
    private readonly ObjectiveOptions objectives = new();
    private readonly PlanOutputs outputs = new();

    private readonly Option<bool> json = new("--json")
    {
        Description = "Prints the plan file in place of the summary, which lists at most 20 containers and 20 "
            + "violations.",
    };

    public SolveCommand(Terminal terminal) : base("solve", "Packs a problem, and checks the plan.")
    {
        this.terminal = terminal;
        method.AddTo(this);
        objectives.AddTo(this, withWeights: true);
        outputs.AddTo(this);
        Add(json);
        budget.AddTo(this);
        input.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var problem = objectives.Apply(parsed, input.Read(parsed, terminal));
        var solver = method.Read(parsed);
        input.RequireOutputs(parsed, outputs.Paths(parsed));

        var reserve = outputs.Reserve(parsed, problem, printsPlan: parsed.GetValue(json));
        var result = ProgressLines.Around(terminal, () =>
            solver.Solve(problem, budget.Read(parsed, terminal, reserve)));
        if (terminal.Interrupted.IsCancellationRequested) terminal.Tell("Interrupted: this is the best plan so far.");

        // Printed first, so that a full disk does not lose the whole answer.
        if (parsed.GetValue(json)) terminal.Out.Write(PlanFile.ToJson(result));
        else terminal.Print(Summary.OfSolve(result));
        outputs.Write(parsed, result, terminal);

        if (result.IsValid) return App.Success;
        terminal.Tell($"packlab: no valid plan. {result.Message ?? result.Violations[0].ToString()}");
        return App.NoValidPlan;
    }
}
