namespace PackLab.Search.Exact;

/// <summary>Bins that together hold every box, with what they achieve, or the best that they might.</summary>
internal sealed record Partition(CandidateBin[] Bins, ObjectiveVector Values) : IRanked
{
    public double Deviation => Values[Objective.Deviation];
}
