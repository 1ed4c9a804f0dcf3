namespace PackLab.Papers.BalancedContainer;

/// <summary>The model is indifferent to height, and would leave boxes in the air.</summary>
internal static class Gravity
{
    /// <summary>Lowers each box until it meets the floor or another box. No moment changes.</summary>
    public static List<Placement> Settle(IEnumerable<Placement> places)
    {
        var settled = new List<Placement>();
        foreach (var place in places.OrderBy(place => place.Position.Z))
        {
            double floor = settled.Where(other => Overlap(place, other, Axis.X) && Overlap(place, other, Axis.Y))
                .Select(other => other.End.Z).DefaultIfEmpty().Max();
            settled.Add(place with { Position = place.Position with { Z = Math.Min(floor, place.Position.Z) } });
        }

        return settled;
    }

    private static bool Overlap(Placement a, Placement b, Axis axis) =>
        Math.Min(a.End[axis], b.End[axis]) - Math.Max(a.Position[axis], b.Position[axis]) > Precision.Slack;
}
