using System.CommandLine;

namespace PackLab.Cli;

/// <summary><c>packlab pareto</c>.</summary>
internal sealed class ParetoCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemInput input = new("INPUT");
    private readonly MethodOptions method = new();
    private readonly ObjectiveOptions objectives = new();
    private readonly BudgetOptions budget = new();

    private readonly Option<string> frontPath =
        new("--out") { HelpName = "FRONT.json", Description = "Writes the front file, with every plan." };

    private readonly WordOption page =
        new("--html", "PAGE.html", "Writes the weight explorer: a page with sliders and a 3D view of each plan.");

    private readonly Option<bool> json =
        new("--json") { Description = "Prints the front file in place of the table." };

    public ParetoCommand(Terminal terminal) : base("pareto", "Finds the best trade-offs between the objectives.")
    {
        this.terminal = terminal;
        method.AddTo(this);
        objectives.AddTo(this, withWeights: false);
        Add(frontPath);
        Add(page);
        Add(json);
        budget.AddTo(this);
        input.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var problem = objectives.Apply(parsed, input.Read(parsed, terminal));
        var solver = method.Read(parsed);
        string? path = parsed.GetValue(frontPath), pagePath = parsed.GetValue(page);
        input.RequireOutputs(parsed, path, pagePath);
        if (pagePath is not null && problem.Objectives.Count == 1)
        {
            throw new InputException("--html needs two objectives or more, as in --objectives cost,deviation.");
        }

        var front = ProgressLines.Around(terminal, () => solver.SolveFront(problem, budget.Read(parsed, terminal)));
        if (terminal.Interrupted.IsCancellationRequested) terminal.Tell("Interrupted: this is the front so far.");

        if (parsed.GetValue(json)) terminal.Out.Write(FrontFile.ToJson(front));
        else terminal.Print(Summary.OfFront(front));
        if (path is not null) FrontFile.Write(path, front);
        if (pagePath is not null && front.Results.Count > 0) Notebooks.FrontPage.Write(pagePath, front);

        if (front.Results.Count > 0) return App.Success;
        terminal.Tell($"packlab: no valid plan. {front.Message}".TrimEnd());
        return App.NoValidPlan;
    }
}
