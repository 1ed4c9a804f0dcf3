using PackLab.Mip;

namespace PackLab.Papers.FamilyUnity;

// What the tight form adds to the paper's constraints. None of it changes the optimum.
internal sealed partial class FamilyModel
{
    private void Tighten(bool breaksSymmetry)
    {
        KeepToVolumes();
        if (!breaksSymmetry) return;

        UseEqualBinsInOrder();
        SeparateInOneWay();
    }

    private void KeepToVolumes()
    {
        foreach (var bin in bins)
        {
            model.Add($"volume[{bin.Name}]", bin.Total(box => box.Volume / bin.Type.Volume) <= bin.Used);
        }
    }

    /// <summary>Bins of one type are sorted by their first box, with the unused ones last.</summary>
    private void UseEqualBinsInOrder()
    {
        foreach (var (earlier, bin) in bins.Zip(bins.Skip(1)).Where(pair => pair.First.Type == pair.Second.Type))
        {
            model.Add($"bin_order[{bin.Name}]", bin.Used <= earlier.Used);
            foreach (var (index, box) in boxes.Index())
            {
                var opened = boxes.Take(index).Sum(other => earlier.Holds[other]);
                model.Add($"first_box[{box.Name},{bin.Name}]", bin.Holds[box] <= opened);
            }
        }
    }

    /// <summary>Two boxes may be apart in several ways, but need only one of them stated.</summary>
    private void SeparateInOneWay()
    {
        foreach (var ways in pairs.Where(ways => ways.Count > 0))
        {
            model.Add($"one_way[{ways[0].First.Name},{ways[0].Second.Name}]", ways.Sum(way => way.Holds) <= 1);
        }
    }
}
