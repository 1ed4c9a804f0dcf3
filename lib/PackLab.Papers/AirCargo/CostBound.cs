namespace PackLab.Papers.AirCargo;

/// <summary>What phase 2 must still spend on some boxes, whichever pattern it goes on to.</summary>
internal sealed class CostBound
{
    // Boxes may overlap by the checker's slack, so the volume that a ULD holds is not quite sharp.
    private const double Caution = 0.999;

    private readonly UldType[] types;
    private readonly double[] volumes;
    private readonly double leastCostPerVolume;

    // For each type, and for completion after the last: the cheapest ULD that each box can still end up in.
    private readonly double[][] cheapestHome;

    public CostBound(Consignment cargo)
    {
        types = cargo.Types;
        volumes = [.. cargo.Boxes.Select(box => box.Volume)];
        leastCostPerVolume =
            Caution * types.Select(one => one.Cost / one.Shell.Container.Volume).DefaultIfEmpty().Min();
        cheapestHome = new double[types.Length + 1][];
        cheapestHome[^1] = [.. Enumerable.Range(0, volumes.Length).Select(CompletionCost)];
        foreach (var (at, type) in types.Index().Reverse())
        {
            cheapestHome[at] =
                [.. cheapestHome[at + 1].Select((later, box) => type.Takes(box) ? Math.Min(later, type.Cost) : later)];
        }
    }

    /// <summary>For boxes that have come down to a type, or past the last one to completion.</summary>
    public double Of(int type, BoxSet boxes)
    {
        double volume = 0, dearest = 0;
        for (int box = 0; box < volumes.Length; box++)
        {
            if (!boxes.Contains(box)) continue;
            volume += volumes[box];
            dearest = Math.Max(dearest, cheapestHome[type][box]);
        }

        return Math.Max(dearest, volume * leastCostPerVolume);
    }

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
