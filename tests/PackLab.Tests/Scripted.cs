namespace PackLab.Tests;

/// <summary>A method that accepts every problem, and does what the test tells it.</summary>
internal sealed record Scripted : Solver
{
    private readonly Func<SearchContext, Plan> script;

    public Scripted(Func<SearchContext, Plan> script) => this.script = script;

    public override Features Handles => ~Features.None;

    public double Rate { get; init; } = 1;

    public long Rounds { get; init; } = 3;

    public int? Depth { get; init; }

    public Axis Along { get; init; }

    public static Result Returning(Plan plan, Problem problem) => new Scripted(_ => plan).Solve(problem);

    protected internal override Plan Search(Problem problem, SearchContext context) => script(context);
}
