using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using static PackLab.Precision;

namespace PackLab.Bounding;

/// <summary>The volume, and the sizes of the largest empty cuboids, that a container's obstacles leave.</summary>
internal sealed class FreeRoom
{
    // Leaving the smaller ones out only makes it answer yes more often.
    private const int MostObstacles = 24;

    // A box may be placed smaller by the slack, and overlap an obstacle by as much at each end.
    private const double Play = 3 * Slack;

    private static readonly Axis[] Axes = Enum.GetValues<Axis>();

    // Copies of a container share its list of obstacles, even if they have other walls.
    private static readonly
        ConditionalWeakTable<IReadOnlyList<Obstacle>, ConcurrentDictionary<(Size, object Cuts), FreeRoom>> Cache = [];

    private readonly double volume;
    private readonly Size[] extents;

    private FreeRoom(Container container)
    {
        volume = container.Volume;
        List<Interval[]> spaces = [Array.ConvertAll(Axes, axis => new Interval(0, container.Size[axis]))];
        foreach (var obstacle in container.Obstacles.OrderByDescending(one => one.Size.Volume).Take(MostObstacles))
        {
            var parts = spaces.SelectMany(space => Beside(space, obstacle)).OrderByDescending(one => Of(one).Volume);
            spaces = parts.Aggregate(new List<Interval[]>(), WithUnlessContained);
        }

        extents = [.. spaces.Select(Of)];
    }

    /// <summary>False if something of this size cannot be clear of a container's obstacles.</summary>
    public static bool Holds(Container container, Size size)
    {
        var known = Cache.GetOrCreateValue(container.Obstacles)
            .GetOrAdd((container.Size, container.Cuts), (_, one) => new FreeRoom(one), container);
        return Ruler.SureVolume(size) <= known.volume && Array.Exists(known.extents, room =>
            size.Length <= room.Length + Play && size.Width <= room.Width + Play && size.Height <= room.Height + Play);
    }

    private static Size Of(Interval[] space) =>
        new(space[0].High - space[0].Low, space[1].High - space[1].Low, space[2].High - space[2].Low);

    private static IEnumerable<Interval[]> Beside(Interval[] space, Obstacle obstacle)
    {
        var (start, end) = (obstacle.Position, obstacle.End);
        if (Axes.Any(axis => start[axis] >= space[(int)axis].High || end[axis] <= space[(int)axis].Low)) return [space];
        return
            from axis in Axes
            let whole = space[(int)axis]
            from part in (Interval[])[whole with { High = start[axis] }, whole with { Low = end[axis] }]
            where part.High > part.Low
            select Array.ConvertAll(Axes, other => other == axis ? part : space[(int)other]);
    }

    private static List<Interval[]> WithUnlessContained(List<Interval[]> larger, Interval[] space)
    {
        if (!larger.Exists(Contains)) larger.Add(space);
        return larger;

        bool Contains(Interval[] other) => Within(other, 0) && Within(other, 1) && Within(other, 2);

        bool Within(Interval[] other, int at) => other[at].Low <= space[at].Low && space[at].High <= other[at].High;
    }
}
