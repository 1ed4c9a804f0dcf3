namespace PackLab;

// One container with the boxes of several customers, who are served in turn.
public static partial class Instances
{
    private const int MostStops = 1000;

    /// <summary>
    /// Christensen and Rousøe's instances with stops, under full support: the first three of BR1 to BR7, each for 1, 2,
    /// 5, 10 and 50 customers. They are named by customers, class and number, as in <c>multi-drop/5/7/1</c>. The set
    /// is empty unless the data folder has <c>multi-drop</c>.
    /// </summary>
    /// <remarks>
    /// The most volume is sought. Customer 0 of a file is the last stop. The files' weights and strengths are left out.
    /// </remarks>
    /// <inheritdoc cref="ElhedhliSet"/>
    public static InstanceSet MultiDropSet(DataFolder? data = null) =>
        PublicSet(data, "multi-drop", "multi-drop", "Christensen and Rousøe's multi-drop instances", folder =>
            from customers in (string[])["1", "2", "5", "10", "50"]
            from kind in Enumerable.Range(1, 7).Select(kind => Text.Of(kind))
            from number in (string[])["1", "2", "3"]
            let path = Path.Combine(folder, $"MLBR_{kind}_{number}_{customers}.txt")
            select TextFile.Read(path, MultiDropFile.Parse) with { Name = $"{customers}/{kind}/{number}" });

    /// <summary>
    /// The same problem with each copy of a box dealt to one of some stops by chance. A type's part for stop 2 has its
    /// id and <c>/2</c>.
    /// </summary>
    /// <param name="problem">Any stops that it has are replaced.</param>
    /// <param name="stops">From 1 to 1,000.</param>
    /// <param name="seed">Of the deal.</param>
    /// <exception cref="InputException">The problem is not well formed, or the stops are out of range.</exception>
    public static Problem WithStops(Problem problem, int stops, int seed = 1)
    {
        Validation.Between("instances", "stops", stops, 1, MostStops);
        var rng = new Rng(seed);
        var parts =
            from box in problem.Validated().Boxes
            from part in Enumerable.Range(0, box.Quantity).ToLookup(_ => 1 + rng.Below(stops)).OrderBy(one => one.Key)
            select box with
            {
                Id = $"{box.Id}/{Text.Of(part.Key)}",
                Quantity = part.Count(),
                MinQuantity = part.Count(copy => copy < box.MinQuantity),
                Stop = part.Key,
            };
        return problem with { Boxes = [.. parts] };
    }
}
