namespace PackLab.Papers.AirCargo;

/// <summary>What phase 2 must still spend on some boxes, whichever pattern it goes on to.</summary>
internal sealed class CostBound
{
    // Boxes may overlap by the checker's slack, so the volume that a ULD holds is not quite sharp.
    private const double Caution = 0.999;

    private readonly UldType[] types;
    private readonly double[] volumes, completionCosts;
    private readonly double leastCostPerVolume;

    public CostBound(Cargo cargo)
    {
        types = cargo.Types;
        volumes = [.. cargo.Boxes.Select(box => box.Volume)];
        completionCosts = [.. Enumerable.Range(0, volumes.Length).Select(CompletionCost)];
        leastCostPerVolume = types.Select(type => Caution * type.Cost / type.Shell.Container.Volume).DefaultIfEmpty().Min();
    }

    /// <summary>For boxes that are about to be packed into a type, and those that are unpacked already.</summary>
    public double Of(int type, BoxSet boxes, BoxSet unpacked)
    {
        double volume = 0, completion = 0;
        for (int box = 0; box < volumes.Length; box++)
        {
            if (!boxes.Contains(box) && !unpacked.Contains(box)) continue;
            volume += volumes[box];
            if (unpacked.Contains(box) || !types[type].Takes(box)) completion = Math.Max(completion, completionCosts[box]);
        }

        return Math.Max(completion, volume * leastCostPerVolume);
    }

    public double OfCompletion(BoxSet unpacked) => Of(0, unpacked, unpacked);

    /// <summary>Completion puts a box in the biggest type that takes it, unless that type has run out.</summary>
    private double CompletionCost(int box)
    {
        double least = double.PositiveInfinity;
        foreach (var type in types.Where(type => type.Takes(box)))
        {
            least = Math.Min(least, type.Cost);
            if (type.Count == int.MaxValue) break;
        }

        return least;
    }
}
