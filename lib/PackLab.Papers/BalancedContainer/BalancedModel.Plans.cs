using PackLab.Geometry;
using PackLab.Mip;

namespace PackLab.Papers.BalancedContainer;

// From a solution to a plan, and back.
internal sealed partial class BalancedModel
{
    public override Plan Read(Solution solution)
    {
        // Not rounded: times a large weight, the ninth decimal can break a limit that is met exactly.
        var places = packed.Keys.Where(box => solution.IsOn(packed[box])).Select(box => box.In(solution) with
        {
            Position = new Point(At(box, Axis.X), At(box, Axis.Y), At(box, Axis.Z)),
        });
        return new Plan([IsExtended ? new Load(container, places) : Gravity.Settle(container, places)]);

        double At(BoxVariables box, Axis axis) => Math.Max(0, solution[box.Position(axis)]);
    }

    /// <summary>States every binary, and leaves the positions to the solver.</summary>
    public override IEnumerable<(Variable Variable, double Value)> Describe(Plan plan)
    {
        var copies = packed.Keys.GroupBy(box => box.Box.Id)
            .ToDictionary(same => same.Key, same => new Queue<BoxVariables>(same));
        var places = plan.Loads.SelectMany(load => load.Boxes).ToDictionary(place => copies[place.BoxId].Dequeue());
        foreach (var (box, chosen) in packed)
        {
            var place = places.GetValueOrDefault(box);
            yield return (chosen, place is null ? 0 : 1);
            foreach (var (size, turned) in box.Orientations) yield return (turned, size == place?.Size ? 1 : 0);
        }

        foreach (var ways in pairs)
        {
            var taken = ways.FirstOrDefault(way => places.GetValueOrDefault(way.First)?.End[way.Axis]
                <= places.GetValueOrDefault(way.Second)?.Position[way.Axis] + Precision.Slack);
            foreach (var way in ways) yield return (way.Holds, way == taken ? 1 : 0);
        }

        foreach (var (box, axis, isBeyond) in sides)
        {
            yield return (isBeyond, places.GetValueOrDefault(box)?.Center[axis] > container.Size[axis] / 2 ? 1 : 0);
        }
    }
}
