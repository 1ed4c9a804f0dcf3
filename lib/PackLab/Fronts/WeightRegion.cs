namespace PackLab;

/// <summary>The weights, adding up to 1, for which one member of a front is the best: a convex region.</summary>
/// <param name="Member">The plan.</param>
/// <param name="Corners">
/// The region's corners, each a weight for every objective: with two objectives the ends of a stretch, and with three
/// a polygon, in order around it. Where the member only ties with others, the region is flat.
/// </param>
public sealed record WeightRegion(Result Member, IReadOnlyList<IReadOnlyList<double>> Corners)
{
    /// <summary>Weights well inside the region.</summary>
    internal double[] Middle => [.. Corners[0].Select((_, at) => Corners.Average(corner => corner[at]))];
}
