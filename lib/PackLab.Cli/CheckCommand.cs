using System.CommandLine;

namespace PackLab.Cli;

/// <summary><c>packlab check</c>.</summary>
internal sealed class CheckCommand : Command
{
    public CheckCommand(Terminal terminal) : base("check", "Checks a plan, from any source, against every rule.")
    {
        var input = new ProblemInput("PROBLEM");
        var plan = new Argument<string>("PLAN") { Description = "A plan file." };
        var objectives = new ObjectiveOptions();
        input.AddTo(this);
        objectives.AddTo(this, withWeights: false);
        Add(plan);
        SetAction(parsed =>
        {
            var problem = objectives.Apply(parsed, input.Read(parsed, terminal));
            var result = new Result(
                problem, PlanFile.Read(parsed.GetRequiredValue(plan)), new RunRecord { Method = Name });
            terminal.Print(Summary.OfCheck(result));
            return result.IsValid ? App.Success : App.NoValidPlan;
        });
    }
}
