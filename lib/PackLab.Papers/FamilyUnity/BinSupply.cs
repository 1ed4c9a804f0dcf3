namespace PackLab.Papers.FamilyUnity;

/// <summary>The set J, whose size the paper leaves open: as many bins of each type as a best plan can use.</summary>
internal static class BinSupply
{
    public static Container[] For(Problem problem, Plan? known)
    {
        double mostCost = problem.Limits.Where(limit => limit.Objective == Objective.Cost).Select(limit => limit.Value)
            .Append(known is null ? double.PositiveInfinity : MostCost(problem, Figures.Of(problem, known))).Min();
        return [.. problem.Containers.SelectMany(type => Enumerable.Repeat(type, Copies(type)))];

        int Copies(Container type)
        {
            int boxes = problem.Boxes.Where(box => Obstacles.Takes(type, box)).Sum(box => box.Quantity);
            double affordable = type.Cost > 0 ? Math.Max(0, mostCost + Precision.Slack) / type.Cost : boxes;
            return (int)Math.Min(Math.Min(boxes, type.Count ?? boxes), affordable);
        }
    }

    /// <summary>The most that the bins can cost in a plan that is as good as a known one.</summary>
    private static double MostCost(Problem problem, Figures known)
    {
        if (problem.Weights.Count == 0)
        {
            return problem.Objectives[0] == Objective.Cost ? known[Objective.Cost] : double.PositiveInfinity;
        }

        var weights = problem.Objectives.Zip(problem.Weights).ToDictionary();
        if (weights.GetValueOrDefault(Objective.Cost) <= 0) return double.PositiveInfinity;
        var least = Bounds.Of(problem);
        double mostSaved = weights.Where(pair => pair.Key != Objective.Cost)
            .Sum(pair => pair.Value * (known[pair.Key] - least[pair.Key]));
        return known[Objective.Cost] + mostSaved / weights[Objective.Cost];
    }
}
