namespace PackLab.Papers.FamilyUnity;

/// <summary>
/// The warm start, which is not the paper's: each box goes to the lowest free corner of the first bin.
/// </summary>
internal static class FirstFit
{
    /// <summary>With the largest or the cheapest bins first, and with families mixed or kept apart.</summary>
    public static IEnumerable<Plan> Plans(Problem problem, SearchContext context)
    {
        Container[] largest = [.. problem.Containers.OrderByDescending(type => type.Volume)];
        Container[] cheapest = [.. largest.OrderBy(type => type.Cost)];
        yield return Pack(problem, largest, byFamily: false, context);
        if (!cheapest.SequenceEqual(largest)) yield return Pack(problem, cheapest, byFamily: false, context);
        if (!problem.Objectives.Contains(Objective.Families)) yield break;
        yield return Pack(problem, largest, byFamily: true, context);
    }

    private static Plan Pack(Problem problem, Container[] types, bool byFamily, SearchContext context)
    {
        // A small problem gets its plan even where the budget is spent from the start.
        const int BoxesBeforeStopping = 100;
        var bins = new List<OpenBin>();
        var boxes = problem.Copies().OrderByDescending(box => box.Volume);
        foreach (var box in boxes.TakeWhile((_, index) => index < BoxesBeforeStopping || !context.ShouldStop))
        {
            if (bins.Any(bin => (!byFamily || bin.Family == box.Family) && bin.TryAdd(box))) continue;
            var fresh = types.Where(type => !(bins.Count(bin => bin.Type == type) >= type.Count))
                .Select(type => new OpenBin(type, box.Family)).FirstOrDefault(bin => bin.TryAdd(box));
            if (fresh is not null) bins.Add(fresh);
        }

        return new Plan([.. bins.Select(bin => new Load(bin.Type, bin.Boxes))]);
    }

    private sealed class OpenBin(Container type, string? family)
    {
        private const double Rounding = 1e-9;

        private readonly SortedSet<(double Z, double Y, double X)> corners = [(0, 0, 0)];
        private double weight;

        public Container Type => type;

        public string? Family => family;

        public List<Placement> Boxes { get; } = [];

        public bool TryAdd(Box box)
        {
            if (weight + box.Weight > type.MaxWeight + Rounding) return false;
            var sizes = box.Orientations();
            var place = corners.SelectMany(_ => sizes, (at, size) => new Placement(box.Id, new(at.X, at.Y, at.Z), size))
                .FirstOrDefault(IsFree);
            if (place is null) return false;

            var (from, to) = (place.Position, place.End);
            corners.Remove((from.Z, from.Y, from.X));
            corners.UnionWith([(from.Z, from.Y, to.X), (from.Z, to.Y, from.X), (to.Z, from.Y, from.X)]);
            Boxes.Add(place);
            weight += box.Weight;
            return true;
        }

        private bool IsFree(Placement place) =>
            place.End.X <= type.Length + Rounding && place.End.Y <= type.Width + Rounding
            && place.End.Z <= type.Height + Rounding
            && Boxes.TrueForAll(other => Precedes(place.End, other.Position) || Precedes(other.End, place.Position));

        private static bool Precedes(Point end, Point start) =>
            end.X <= start.X + Rounding || end.Y <= start.Y + Rounding || end.Z <= start.Z + Rounding;
    }
}
