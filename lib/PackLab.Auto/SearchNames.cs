namespace PackLab.Search;

/// <summary>The values of <see cref="Result.FoundBy"/>.</summary>
internal static class SearchNames
{
    public const string Construction = "construction", BlockBeam = "block-beam", RuinRecreate = "ruin-recreate";
    public const string ColumnGeneration = "column-generation", SingleLayer = "single-layer", Exact = "exact";
    public const string EqualBoxes = "equal-boxes";
}
