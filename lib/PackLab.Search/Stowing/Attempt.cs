using System.Runtime.CompilerServices;

namespace PackLab.Search.Stowing;

/// <summary>
/// Tries to bring a draft true: to get its boxes into its bins, in balance. It anneals on the price of the pieces left
/// over, and a piece grows dearer for as long as it is. Once there, it goes on to lessen the deviation.
/// </summary>
internal sealed class Attempt
{
    private const int MostLoose = 48;
    private const double Forbidding = 1e9;

    private readonly Cargo cargo;
    private readonly Settings settings;
    private readonly Rebuilder rebuilder;
    private readonly Rng rng;
    private readonly Stowage stowage;
    private readonly double[] prices;
    private readonly List<Piece> loose = [];
    private readonly double spared, growth;
    private double severity, lowestDeviation = double.PositiveInfinity;
    private int lastGain;

    public Attempt(Cargo cargo, Settings settings, Rebuilder rebuilder, Rng rng, Draft draft)
    {
        (this.cargo, this.settings, this.rebuilder, this.rng, Draft) = (cargo, settings, rebuilder, rng, draft);
        (prices, severity) = ([.. cargo.Prices], settings.Severity);
        stowage = draft.Realise(cargo, rebuilder.Wrecker);
        spared = cargo.Problem.MayLeaveBoxes ? Math.Max(0, cargo.Worth - draft.Promise.Load) * cargo.PricePerWorth : 0;
        growth = spared > 1e-9 ? 0 : settings.Growth;

        for (int at = 0; at < stowage.Bins.Length; at++)
        {
            if (draft.Berths[at].IsAltered) stowage.Edit(at);
        }

        if (draft.Aim != Objective.Deviation || stowage.Changes.Count > 0)
        {
            rebuilder.Rebuild(stowage, stowage.Left, prices, draft.MostFamilies, double.PositiveInfinity);
        }

        stowage.Keep();
    }

    public Draft Draft { get; }

    public int Steps { get; private set; }

    /// <summary>The nearest that it has come, in containers' worth of boxes.</summary>
    public double Shortfall { get; private set; } = double.PositiveInfinity;

    public bool HasArrived => Shortfall == 0;

    public bool IsSpent => HasArrived && (!cargo.Centers || Steps - lastGain > settings.Patience);

    public IReadOnlyList<Bin> Bins => stowage.Bins;

    /// <summary>The state as it is, if it may be worth keeping.</summary>
    public Solution? Review()
    {
        var (lacking, excess, deviation) = (-spared, 0.0, 0.0);
        foreach (var piece in stowage.Left) lacking += cargo.Prices[piece.Index];
        for (int at = 0; cargo.Balances && at < stowage.Bins.Length; at++)
        {
            var poise = stowage.Bins[at].Poise;
            (excess, deviation) = (excess + poise.Excess, deviation + poise.Deviation);
        }

        if (!HasArrived) severity = Math.Clamp(severity * (excess > 0 ? 1.003 : 0.99), settings.Severity, 1e3);
        bool isThere = excess == 0 && (stowage.Left.Count == 0 || (spared > 0 && lacking < 1e-9));
        double shortfall = isThere ? 0 : Math.Max(1e-12, Math.Max(0, lacking) + excess);
        if (shortfall >= Shortfall && !(isThere && deviation < lowestDeviation)) return null;

        (Shortfall, lastGain) = (shortfall, Steps);
        if (isThere) lowestDeviation = deviation;
        return isThere || Draft.Aim == Objective.Load || spared > 0 ? stowage.Freeze() : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step()
    {
        var left = stowage.Left;
        int drawn = HasArrived ? 0 : Math.Min(left.Count, MostLoose);
        double before = 0;
        loose.Clear();
        for (int last = left.Count - 1; last >= left.Count - drawn; last--)
        {
            int other = rng.Below(last + 1);
            (left[last], left[other]) = (left[other], left[last]);
            loose.Add(left[last]);
            before += prices[left[last].Index];
        }

        double bar = before - (HasArrived ? settings.LevelHeat : settings.Heat) * cargo.MeanBulk * Math.Log(1 - rng.Unit());
        rebuilder.Ruin(stowage, loose);
        double allowance = HasArrived ? 0 : bar + cargo.MeanBulk * settings.Slack + Imbalance();
        double after = rebuilder.Rebuild(stowage, loose, prices, Draft.MostFamilies, allowance);
        if (after <= allowance && !(HasArrived && loose.Count > 0) && after + Change() <= bar)
        {
            stowage.Keep();
            left.RemoveRange(left.Count - drawn, drawn);
            left.AddRange(loose);
        }
        else
        {
            stowage.Undo();
        }

        Reprice();
    }

    private double Imbalance()
    {
        double sum = 0;
        foreach (var (_, before) in stowage.Changes) sum += Penalty(before);
        return sum;
    }

    private double Change()
    {
        double sum = 0;
        foreach (var (at, before) in stowage.Changes) sum += Energy(stowage.Bins[at]) - Energy(before);
        return sum;
    }

    /// <summary>Boxes are best gathered in full bins, which leaves the free room in large pieces.</summary>
    private double Energy(Bin bin) => Penalty(bin) + (HasArrived
        ? bin.Poise.Deviation / bin.Kind.Container.Height
        : -settings.Gather * bin.Bulk * bin.Volume / bin.Room.Volume);

    private double Penalty(Bin bin) => !cargo.Balances || bin.Poise.Excess == 0 ? 0
        : HasArrived ? Forbidding
        : severity * (bin.Poise.Excess + 0.002) * bin.Bulk;

    private void Reprice()
    {
        Steps++;
        if (growth == 0 || HasArrived) return;
        double rise = growth / Math.Max(1, stowage.Left.Count * settings.Crowd);
        foreach (var piece in stowage.Left) prices[piece.Index] += rise * double.Lerp(cargo.Prices[piece.Index], cargo.MeanBulk, settings.Flat) / piece.Quantity;
        if (Steps % 256 != 0) return;
        for (int at = 0; at < prices.Length; at++) prices[at] = double.Lerp(prices[at], cargo.Prices[at], settings.Decay);
    }
}
