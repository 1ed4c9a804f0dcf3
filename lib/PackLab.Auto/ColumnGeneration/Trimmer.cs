using PackLab.Geometry;
using PackLab.Search.BlockBeam;
using static PackLab.Precision;

namespace PackLab.Search.ColumnGeneration;

/// <summary>Takes surplus boxes out of loads, where that can break no rule.</summary>
internal sealed class Trimmer(PreparedProblem problem)
{
    private readonly Dictionary<string, Box> boxes = problem.Problem.Boxes.ToDictionary(box => box.Id);
    private readonly bool settles = problem is { MaySettle: true, AskedRules: [] };

    /// <summary>Whether any box can be taken out of any load.</summary>
    public bool NeverFails => settles && !problem.HasBalanceRules && !problem.Has(Features.Shipment);

    /// <summary>The load without so many boxes of each id, or null if they cannot be spared.</summary>
    public Load? Without(Load load, Container container, Dictionary<string, int> surplus)
    {
        // From the top down. A box that carries nothing holds nothing up, and without it the others carry less.
        bool[] gone = new bool[load.Boxes.Count];
        List<Placement> staying = [];
        foreach (var (at, box) in load.Boxes.Index().Reverse().OrderByDescending(one => one.Item.Position.Z))
        {
            gone[at] = surplus.GetValueOrDefault(box.BoxId) > 0 && (settles || !Carries(box, staying));
            if (gone[at]) surplus[box.BoxId]--;
            else staying.Add(box);
        }

        if (surplus.Values.Any(count => count > 0)) return null;
        var kept = load.Boxes.Where((_, at) => !gone[at]);
        var rest = load with { Boxes = settles ? Gravity.Settle(container, kept).Boxes : [.. kept] };
        return BalanceRules.Holds(rest, container, problem.Rules, box => boxes[box.BoxId].Weight) ? rest : null;
    }

    /// <summary>Whether one of some higher boxes, which are listed from the top down, rests on a box.</summary>
    private bool Carries(Placement box, List<Placement> higher)
    {
        double reach = box.End.Z + problem.Gap + 2 * Slack;
        for (int at = higher.Count - 1; at >= 0 && higher[at].Position.Z <= reach; at--)
        {
            if (Share(higher[at], Axis.X) && Share(higher[at], Axis.Y)) return true;
        }

        return false;

        bool Share(Placement other, Axis axis) =>
            Math.Min(box.End[axis], other.End[axis]) - Math.Max(box.Position[axis], other.Position[axis]) > Slack / 2;
    }
}
