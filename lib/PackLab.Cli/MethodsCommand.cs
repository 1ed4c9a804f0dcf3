using System.CommandLine;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary><c>packlab methods</c>.</summary>
internal sealed class MethodsCommand : Command
{
    public MethodsCommand(Terminal terminal) : base("methods", "Lists the methods, their parameters and rules.") =>
        SetAction(_ => terminal.Print(Methods.All.SelectMany(Describe).SkipLast(1)));

    private static IEnumerable<string> Describe(Solver solver)
    {
        yield return $"{solver.Name}: {solver.Summary}";
        yield return $"  Handles: {solver.HandledInWords()}";
        if (solver.LeavesToLuck != Features.None) yield return $"  Leaves to luck: {solver.LeavesToLuck.InWords()}";

        foreach (var parameter in Parameter.Of(solver))
        {
            yield return $"  --set {parameter.Name}={Parameter.Format(parameter.Get(solver))}  ({parameter.Domain})";
            if (parameter.Description != "") yield return $"      {parameter.Description}";
        }

        yield return "";
    }
}
