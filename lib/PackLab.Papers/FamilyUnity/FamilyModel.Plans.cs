using PackLab.Mip;

namespace PackLab.Papers.FamilyUnity;

// From a solution to a plan, and back.
internal sealed partial class FamilyModel
{
    public override Plan Read(Solution solution) => new(
    [
        .. from bin in bins
           let held = boxes.Where(box => solution.IsOn(bin.Holds[box])).ToList()
           where held.Count > 0
           select new Load(bin.Type, held.Select(box => box.In(solution))),
    ]);

    /// <summary>
    /// States the bins, orientations and relative positions, and leaves the solver to center each load.
    /// </summary>
    public override IEnumerable<(Variable Variable, double Value)> Describe(Plan plan)
    {
        var places = Assign(plan);
        foreach (var (box, (home, place)) in places)
        {
            foreach (var bin in bins) yield return (bin.Holds[box], ReferenceEquals(bin, home) ? 1 : 0);
            foreach (var (size, chosen) in box.Orientations) yield return (chosen, size == place.Size ? 1 : 0);
        }

        foreach (var ways in pairs)
        {
            var taken = ways.FirstOrDefault(way =>
                (places[way.First], places[way.Second]) is var (a, b) && ReferenceEquals(a.BinVariables, b.BinVariables)
                && a.Place.End[way.Axis] <= b.Place.Position[way.Axis] + Precision.Slack);
            foreach (var way in ways) yield return (way.Holds, way == taken ? 1 : 0);
        }
    }

    /// <summary>Matches placements to copies, and loads to bins in the order that the tight form asks for.</summary>
    private Dictionary<BoxVariables, (BinVariables BinVariables, Placement Place)> Assign(Plan plan)
    {
        var copies = boxes.GroupBy(box => box.Box.Id)
            .ToDictionary(same => same.Key, same => new Queue<BoxVariables>(same));
        var free = bins.GroupBy(bin => bin.Type.Id)
            .ToDictionary(same => same.Key, same => new Queue<BinVariables>(same));
        var loads = plan.Loads
            .Select(load => (load.ContainerId, Places: load.Boxes.ToDictionary(place => copies[place.BoxId].Dequeue())))
            .OrderBy(load => load.Places.Keys.Min(box => Array.IndexOf(boxes, box)));
        return (from load in loads
                let bin = free[load.ContainerId].Dequeue()
                from pair in load.Places
                select (pair.Key, (bin, pair.Value))).ToDictionary();
    }
}
