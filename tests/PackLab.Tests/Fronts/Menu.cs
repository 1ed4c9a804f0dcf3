using CsCheck;

namespace PackLab.Tests.Fronts;

/// <summary>An exact method for unit cubes in one row of one container: it tries every type, filled up.</summary>
internal sealed record Menu : Solver
{
    private readonly Features lacks;

    public Menu(Features lacks = Features.None) => this.lacks = lacks;

    /// <summary>Problems of two or three objectives, with and without load, whose values often tie.</summary>
    public static Gen<Problem> Problems { get; } = Gen.Select(
        Gen.Select(Gen.Int[1, 9], Gen.Int[1, 9], Gen.Int[1, 9]).Array[1, 12],
        Gen.Int[0, 3],
        (types, kind) => Of(types, kind switch
        {
            0 => [Objective.Cost, Objective.Area],
            1 => [Objective.Cost, Objective.Size, Objective.Area],
            2 => [Objective.Load, Objective.Cost],
            _ => [Objective.Load, Objective.Size, Objective.Cost],
        }));

    public bool Proves { get; init; } = true;

    public override Features Handles => ~lacks;

    public static Problem Of((int Cost, int Length, int Height)[] types, params Objective[] objectives) => new(
        [.. types.Select((type, at) => new Container($"c{at}", type.Length, 1, type.Height) { Cost = type.Cost })],
        [new Box("cube", 1, 1, 1) { Quantity = objectives[0] == Objective.Load ? 9 : 1 }])
    {
        Objectives = objectives,
    };

    /// <summary>Every valid plan that it considers.</summary>
    public static Result[] Choices(Problem problem) =>
    [
        .. from type in problem.Containers
           let row = Enumerable.Range(0, Math.Min(problem.BoxCount, (int)type.Length))
           let plan = type.Holding([.. row.Select(x => problem.Boxes[0].At(x, 0, 0))])
           let result = new Result(problem, plan, new RunRecord { Method = "menu" })
           where result.IsValid
           select result,
    ];

    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        Assert.False(problem.Normalise);
        var best = problem.Weights.Count > 0
            ? Choices(problem).MinBy(result => result.WeightedValue)
            : Choices(problem).MinBy(result => result.Costs, Pareto.Lexicographic);
        if (Proves && best is null) context.ProveImpossible("No type keeps the limits.");
        else if (Proves) context.ProveOptimal();
        return best?.Plan ?? Plan.Empty;
    }
}
