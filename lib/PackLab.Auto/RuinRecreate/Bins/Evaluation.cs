using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>How a load stands, once open sides are drawn in and all of it is slid to where it does best.</summary>
/// <param name="Size">The container's size.</param>
/// <param name="Shift">How far the load slides.</param>
/// <param name="Excess">How far it is from keeping the rules: for balance, as a share of the container's sides.</param>
/// <param name="Deviation">As the objective.</param>
/// <param name="Own">The value of each of the user's objectives, if there are any and the load has boxes.</param>
internal readonly record struct Evaluation(
    Size Size, Vector256<double> Shift, double Excess, double Deviation, double[]? Own = null)
{
    // A rule's excess may be in any unit. Its logarithm times this is on the scale of an imbalance.
    private const double RuleScale = 0.05;

    /// <summary>Unless it is thorough, it trusts that the rules have allowed each item in its place.</summary>
    public static Evaluation Of(Cargo cargo, BinType type, ReadOnlySpan<Item> items, Size room, bool isThorough)
    {
        var slid = LoadBalance.Slid(cargo, type, items, room);
        if (isThorough && !Admits(cargo, type, items)) return slid with { Excess = slid.Excess + RuleScale };
        if (!cargo.Asks || items.IsEmpty) return slid;

        // Sliding the load, or drawing a side in, may be what breaks a rule.
        var best = slid.Asked(cargo, type, items, isThorough);
        bool isBroken = best.Excess > slid.Excess;
        foreach (bool isSnug in !isBroken ? [] : type.IsOpen ? [true, false] : (ReadOnlySpan<bool>)[false])
        {
            var unmoved = LoadBalance.InPlace(cargo, type, items, isSnug ? null : room);
            if (best.Excess == 0 || (unmoved.Size, unmoved.Shift) == (slid.Size, slid.Shift)) continue;
            unmoved = unmoved.Asked(cargo, type, items, isThorough);
            if (unmoved.Excess < best.Excess) best = unmoved;
        }

        return best;
    }

    /// <summary>The excess of the rules on a load as a whole, in their own units.</summary>
    public static double ExcessOf(PackingRule[] rules, LoadView load)
    {
        double sum = 0;
        foreach (var rule in rules)
        {
            if (rule.ExcessOf(load) is > Region.Hair and var over) sum += Math.Min(over, 1e100);
        }

        return sum;
    }

    private static bool Admits(Cargo cargo, BinType type, ReadOnlySpan<Item> items)
    {
        if (ContentsTally.For(cargo, type.Container) is not { } contents) return true;
        foreach (ref readonly var item in items) contents.Add(item.Piece.Boxes[0], 1);
        return contents.Admits([]);
    }

    /// <summary>With what the rules and objectives say of the load, exactly as a plan would state it.</summary>
    private Evaluation Asked(Cargo cargo, BinType type, ReadOnlySpan<Item> items, bool isThorough)
    {
        // The built-in rules that are asked look only at heights, and at where boxes are among each other.
        bool isMoved = Shift[2] != 0 || (Shift != Vector256<double>.Zero && cargo.Rules.Own.Count > 0);
        if (!isThorough && !isMoved && cargo.LoadRules.Length + cargo.OwnObjectives.Length == 0) return this;

        var (load, over) = (new LoadView(cargo.Rules, type.Container, Size), 0.0);
        foreach (ref readonly var item in items)
        {
            var box = item.Moved(Shift).NextIn(load);
            foreach (var rule in isMoved && !isThorough ? cargo.AskedRules : [])
            {
                if (rule.IsDecidedByPlacements && !rule.Allows(load, box)) over++;
            }

            load.Add(box);
        }

        over += ExcessOf(cargo.LoadRules, load);
        if (isThorough && over == 0)
        {
            over = cargo.AskedRules.Union(cargo.LoadRules).Sum(rule => rule.Check(load).Count());
        }

        return this with
        {
            Excess = Excess + RuleScale * Math.Log(1 + over),
            Own = Array.ConvertAll(cargo.OwnObjectives, objective => objective.Measure(load)),
        };
    }
}
