namespace PackLab.Tests.FamilyUnity;

/// <summary>Seeded problems with two families, two types of bin, and payloads that bind.</summary>
internal static class SmallProblems
{
    public static Problem Draw(int seed, int boxes, bool turn)
    {
        var random = new Random(seed);
        Container[] bins =
        [
            new("large", 10, 8, 10) { Cost = 3, MaxWeight = 18, Count = 2 },
            new("small", 7, 9, 8) { Cost = 2, MaxWeight = 12, Count = 1 },
        ];
        return new Problem(bins, [.. Enumerable.Range(1, boxes).Select(Next)])
        {
            Objectives = [Objective.Cost, Objective.Families, Objective.Deviation],
        };

        Box Next(int number) => new($"{number}", random.Next(3, 9), random.Next(3, 8), random.Next(2, 7))
        {
            Weight = random.Next(1, 9),
            Family = random.Next(2) == 0 ? "a" : "b",
            Vertical = Sides.Height,
            Turn = turn,
        };
    }

    public static double WeightedSum(Result result) =>
        result.Problem.Objectives.Zip(result.Problem.Weights).Sum(pair => pair.Second * result.Figures[pair.First]);
}
