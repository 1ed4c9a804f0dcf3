using PackLab.Geometry;
using PackLab.Search.BlockBeam;

namespace PackLab.Search.ColumnGeneration;

/// <summary>Takes surplus boxes out of loads, where that can break no rule.</summary>
internal sealed class Trimmer(Problem problem)
{
    private readonly bool stacks = BlockProblem.NeedsStacking(problem);
    private readonly Dictionary<string, Box> boxes = problem.Boxes.ToDictionary(box => box.Id);

    /// <summary>Whether any box can be taken out of any load.</summary>
    public bool NeverFails => !stacks && (problem.Needs() & (Features.CenterOfGravity | Features.MaxImbalance)) == 0;

    /// <summary>The load without so many boxes of each id, or null if they cannot be spared.</summary>
    public Load? Without(Load load, Container container, Dictionary<string, int> surplus)
    {
        // From the top down. A box that carries nothing holds nothing up, and without it the others carry less.
        var contacts = stacks ? new Contacts(load.Boxes, problem.Rules.Support?.Gap ?? 0) : null;
        bool[] carries = new bool[load.Boxes.Count], gone = new bool[load.Boxes.Count];
        foreach (var (at, box) in load.Boxes.Index().Reverse().OrderByDescending(one => one.Item.Position.Z))
        {
            gone[at] = !carries[at] && surplus.GetValueOrDefault(box.BoxId) > 0;
            if (gone[at]) surplus[box.BoxId]--;
            else if (contacts is not null) foreach (var below in contacts.Below(at)) carries[below.Box] = true;
        }

        if (surplus.Values.Any(count => count > 0)) return null;
        var kept = load.Boxes.Where((_, at) => !gone[at]);
        var rest = load with { Boxes = stacks ? [.. kept] : Gravity.Settle(container, kept).Boxes };
        return BalanceRules.Holds(rest, container, problem.Rules, box => boxes[box.BoxId].Weight) ? rest : null;
    }
}
