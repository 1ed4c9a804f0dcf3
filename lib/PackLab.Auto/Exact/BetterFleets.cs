using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Exact;

/// <summary>
/// The fleets whose prices would be a gain, and to which no container can be added without losing that. If none of them
/// holds the boxes, no smaller one does.
/// </summary>
internal sealed class BetterFleets
{
    private const int MostBins = 24, MostNodes = 5000;

    private readonly Cargo cargo;
    private readonly Func<ObjectiveVector, bool> isGain;
    private readonly BinType[] types;
    private readonly List<BinType> chosen = [];
    private int nodes;

    public BetterFleets(Cargo cargo, Func<ObjectiveVector, bool> isGain)
    {
        (this.cargo, this.isGain) = (cargo, isGain);
        types = [.. cargo.BinTypes.OrderByDescending(type => type.Container.Volume)];
        Extend(first: 0, new ObjectiveVector(cargo.Objectives));
    }

    /// <summary>The roomiest types first.</summary>
    public List<Container[]> Found { get; } = [];

    /// <summary>False if there were too many to list, or one was too large.</summary>
    public bool IsComplete { get; private set; } = true;

    private void Extend(int first, ObjectiveVector prices)
    {
        if (++nodes > MostNodes || chosen.Count > MostBins)
        {
            IsComplete = false;
            return;
        }

        bool isMaximal = true;
        for (int at = 0; at < types.Length && chosen.Count < cargo.Count && nodes <= MostNodes; at++)
        {
            var type = types[at];
            var more = prices + cargo.ValuesOf(type, type.Container.Size);
            if (chosen.Count(other => other == type) == type.Count || !isGain(more)) continue;
            isMaximal = false;
            if (at < first) continue;
            chosen.Add(type);
            Extend(at, more);
            chosen.RemoveAt(chosen.Count - 1);
        }

        if (isMaximal && chosen.Count > 0) Found.Add([.. chosen.Select(type => type.Container)]);
    }
}
