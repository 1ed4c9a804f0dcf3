namespace PackLab.Studies;

/// <summary>One run to make.</summary>
internal sealed record Job(Solver Method, Case Instance, Budget Budget)
{
    /// <summary>Its place in its study.</summary>
    public int Index { get; init; }

    public string Id => field ??= RunId.Of(this);
}
