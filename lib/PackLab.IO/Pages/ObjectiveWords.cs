namespace PackLab.IO;

/// <summary>Objectives as a reader of a chart or a page sees them.</summary>
internal static class ObjectiveWords
{
    /// <summary>What an objective measures in this problem, with its unit: <c>floor area (cm²)</c>.</summary>
    public static string Title(Problem problem, Objective objective) => Units.Label(
        objective switch
        {
            Objective.Load => problem.Boxes.All(box => box.Value is null) ? "volume loaded" : "value loaded",
            Objective.Cost => problem.Containers.All(one => one.Cost == 1) ? "containers" : "cost of containers",
            Objective.Size => "volume of containers",
            Objective.Area => "floor area",
            Objective.Families => "container–family pairs",
            Objective.Deviation => "center-of-gravity deviation",
            _ => Text.Of(objective),
        },
        problem.UnitOf(objective));

    /// <summary>A plan's objectives, as in <c>cost 3, families 4</c>.</summary>
    public static string Values(Result member) => string.Join(", ", member.Problem.Objectives
        .Select(objective => $"{Text.Of(objective)} {Digits.Of(Math.Round(member.Figures[objective], 3))}"));
}
