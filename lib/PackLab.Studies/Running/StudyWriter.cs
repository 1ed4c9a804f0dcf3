using System.Text.Json.Nodes;
using static PackLab.JsonOutput;

namespace PackLab.Studies;

/// <summary>From a design to the JSON of a study file, which needs no problem file.</summary>
internal static class StudyWriter
{
    /// <summary>Given the file's folder, it states the folder of a command from there.</summary>
    public static string ToJson(Design design, string? folder = null)
    {
        var shared = design.Arms.Select(arm => arm.Budget).Distinct().ToList() is [var only] ? only : null;
        return Layout(Object(
            ("format", StudyReader.Format),
            ("methods", List(design.Arms, arm => Write(arm, hasOwnBudget: shared is null, folder))),
            ("instances", List(design.Instances, Write)),
            ("seeds", List(design.Seeds, seed => seed)),
            ("budget", shared is null ? null : Write(shared))));
    }

    /// <summary>Whether another process can make this method from its name.</summary>
    public static bool CanName(Solver method) => method is CommandSolver
        || (Methods.All.Any(known => known.GetType() == method.GetType())
            && !Parameter.Of(method).Any(parameter => parameter.IsOnlyInCode));

    private static JsonObject Write(Arm arm, bool hasOwnBudget, string? folder)
    {
        if (!CanName(arm.Method))
        {
            throw new InputException(
                $"{arm.Method.Name} runs code that exists only in this program, so no file or cluster can name it. "
                + "Run it here.");
        }

        var command = arm.Method as CommandSolver;
        var defaults = command is null ? Parameter.Values(Methods.Named(arm.Method.Name)) : null;
        (string, object?)[] changed =
        [
            .. Parameter.Values(arm.Method).Where(pair => defaults is null || !Equals(pair.Value, defaults[pair.Key]))
                .Select(pair => (pair.Key, pair.Value)),
        ];
        return Object(
        [
            .. command is null ? [("name", arm.Method.Name)] : MethodFile.Write(command, folder),
            ("parameters", changed.Length == 0 ? null : RowJson.Write(changed)),
            ("budget", hasOwnBudget ? Write(arm.Budget) : null),
        ]);
    }

    private static JsonObject? Write(Budget budget) => budget is { Time: null, Work: null, Threads: 1 } ? null : Object(
        ("seconds", budget.Time?.TotalSeconds), ("work", budget.Work),
        ("threads", budget.Threads == 1 ? null : budget.Threads));

    private static JsonNode Write(Case instance)
    {
        bool isBuiltIn = IsBuiltIn(instance.Problem);
        var problem = isBuiltIn ? (JsonNode)instance.Problem.Name : ProblemWriter.Write(instance.Problem.Validated());
        (string, object?)[] labels = [.. instance.Labels.Select(label => (label.Column, (object?)label.Value))];
        return isBuiltIn && labels.Length == 0
            ? problem
            : Object(("problem", problem), ("labels", labels.Length == 0 ? null : RowJson.Write(labels)));
    }

    private static bool IsBuiltIn(Problem problem)
    {
        try
        {
            return Instances.Find(problem.Name) == problem;
        }
        catch (InputException)
        {
            // The name only looks like one of ours, as BR99/1 does.
            return false;
        }
    }
}
