namespace PackLab;

/// <summary>How a solve stands while it runs.</summary>
/// <param name="Name">The method and its problem, or the model.</param>
/// <param name="Elapsed">Time since it began.</param>
/// <param name="Limit">Its time limit, if it has one.</param>
internal sealed record Standing(string Name, TimeSpan Elapsed, TimeSpan? Limit)
{
    /// <summary>What it optimises now. Null while it has no single goal, as on a front.</summary>
    public Pursuit? Pursuit { get; init; }

    /// <summary>What else there is to tell, such as the size of a front.</summary>
    public string? Remark { get; init; }
}

/// <summary>One goal of a search, with the best value and the best bound that are known so far.</summary>
/// <param name="Goal">Its name, with its unit.</param>
/// <param name="Best">Null until there is a valid plan.</param>
/// <param name="Bound">Null if none is known.</param>
internal sealed record Pursuit(string Goal, double? Best, double? Bound)
{
    /// <summary>As <see cref="Result.Gaps"/>.</summary>
    public double? Gap => Best is { } best && Bound is { } bound ? Result.Gap(best, bound) : null;
}
