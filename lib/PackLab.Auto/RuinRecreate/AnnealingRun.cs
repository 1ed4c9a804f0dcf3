using System.Runtime.CompilerServices;

namespace PackLab.Search.RuinRecreate;

/// <summary>
/// Tries to make a proposal come true: to get its boxes into its bins, within the rules. It anneals on the price of the
/// pieces left over. Once it has arrived, it goes on to its <see cref="Refinement"/>, if an objective asks for one.
/// </summary>
/// <remarks>
/// Each placement is tested against the rules on single boxes and on contents. A required box has a higher price than
/// any other. A shipment goes in whole where it can, and its boxes then go only to that bin. What is out of balance
/// after the load is shifted, or breaks a rule on a whole load, costs a penalty that grows until the rule is kept. Only
/// bins that keep every rule reach the archive.
/// </remarks>
internal sealed class AnnealingRun
{
    private const int MostDrawn = 48, MostShipments = 4, Patience = 400;

    // In mean pieces: the most that fuller bins can make up for, so that a worse recreate step is given up early.
    private const double Leeway = 0.15;

    // What it costs to break a rule at all, as an excess; and how that cost follows what the search does.
    private const double LeastExcess = 0.002, Stricter = 1.003, Milder = 0.99, MostSevere = 1000;

    private readonly Cargo cargo;
    private readonly RuinRecreateSettings settings;
    private readonly RuinOperator ruin;
    private readonly RecreateOperator recreate;
    private readonly Refinement refinement;
    private readonly Rng rng;
    private readonly WorkingSolution working;
    private readonly Prices prices;
    private readonly List<Piece> loose = [];

    // The price of the boxes that the proposal does not promise to load.
    private readonly double spared;
    private double severity, lowestCost = double.PositiveInfinity;
    private int lastGain;

    public AnnealingRun(
        Cargo cargo, RuinRecreateSettings settings, RecreateOperator recreate, Rng rng, Ranking ranking,
        Proposal proposal)
    {
        (this.cargo, this.settings, this.recreate, this.rng, Proposal) = (cargo, settings, recreate, rng, proposal);
        ruin = new RuinOperator(cargo, settings, recreate.Greedy.Placer, rng);
        refinement = new Refinement(cargo, ranking, proposal.Aim);
        (prices, severity) = (new Prices(cargo, settings, proposal.Wanted), settings.Severity);
        bool spares = cargo.Problem.MayLeaveBoxes && !Precision.Same(cargo.Worth, proposal.Promise[Objective.Load]);
        spared = spares ? (cargo.Worth - proposal.Promise[Objective.Load]) * cargo.PricePerWorth : 0;

        working = proposal.Realise(cargo, ruin, recreate.Greedy);
        if (Refinement.Concerns(proposal.Aim) && working.Changes.Count == 0) return;
        recreate.Recreate(working, working.Left, prices, proposal.MostFamilies, double.PositiveInfinity);
        working.Keep();
    }

    public Proposal Proposal { get; }

    public int Steps { get; private set; }

    /// <summary>The nearest that it has come, in containers' worth of boxes.</summary>
    public double Shortfall { get; private set; } = double.PositiveInfinity;

    public bool HasArrived => Shortfall == 0;

    public bool IsSpent => HasArrived && (!cargo.Refines || Steps - lastGain > Patience);

    public WorkingSolution Working => working;

    /// <summary>The state as it is, if that is its best yet and may be worth keeping.</summary>
    public Solution? Review()
    {
        var (lacking, owed, excess, cost) = (-spared, 0.0, 0.0, 0.0);
        foreach (var piece in working.Left)
        {
            lacking += cargo.Prices[piece.Index];
            if (cargo.Premium == 0) continue;
            owed += prices.IsOwed(piece) ? cargo.Premium * piece.Bulk : prices.Spoiled(piece, working);
        }

        foreach (var bin in cargo.Evaluates ? working.Bins : [])
        {
            (excess, cost) = (excess + bin.Evaluation.Excess, cost + refinement.CostOf(bin.Evaluation));
        }

        severity = Math.Clamp(severity * (excess > 0 ? Stricter : Milder), settings.Severity, MostSevere);
        bool isThere = excess == 0 && (working.Left.Count == 0 || (spared > 0 && lacking < 1e-9 && owed == 0));
        double shortfall = isThere ? 0 : Math.Max(1e-12, Math.Max(0, lacking) + owed + excess);
        if (shortfall >= Shortfall && !(isThere && cost < lowestCost)) return null;

        (Shortfall, lastGain) = (shortfall, Steps);
        if (isThere) lowestCost = cost;
        return working.Left.Count == 0 || Proposal.Aim == Objective.Load || spared > 0 ? working.Freeze() : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step()
    {
        double bar = Draw(HasArrived ? 0 : Math.Min(working.Left.Count, MostDrawn))
            - settings.Temperature * cargo.MeanBulk * Math.Log(1 - rng.Unit());
        int drawn = loose.Count;
        ruin.Ruin(working, loose);

        double allowance = HasArrived ? 0 : bar + Leeway * cargo.MeanBulk;
        foreach (var (_, before) in working.Changes) allowance += Penalty(before);
        double price = recreate.Recreate(
            working, loose, prices, Proposal.MostFamilies, allowance, HasArrived ? refinement : null);
        if (price <= allowance && price + Change() <= bar)
        {
            working.Keep();
            working.Left.RemoveRange(working.Left.Count - drawn, drawn);
            working.Left.AddRange(loose);
        }
        else
        {
            working.Undo();
        }

        Steps++;
        if (!HasArrived) prices.Raise(working.Left, onlyOwed: spared > 0);
    }

    /// <summary>Loosens some of the pieces left over, which go to the end of that list. Gives their price.</summary>
    private double Draw(int count)
    {
        var (left, price) = (working.Left, 0.0);
        loose.Clear();
        for (int last = left.Count - 1; last >= left.Count - count; last--)
        {
            int other = rng.Below(last + 1);
            (left[last], left[other]) = (left[other], left[last]);
            loose.Add(left[last]);
        }

        if (count > 0 && count < left.Count && (cargo.Premium > 0 || cargo.Shipments is not [])) DrawAlong();
        foreach (var piece in loose) price += prices.Now[piece.Index] + prices.Spoiled(piece, working);
        return price;
    }

    /// <summary>With them go the rest of a few of their shipments, and some of the pieces that must go in.</summary>
    private void DrawAlong()
    {
        var left = working.Left;
        Shipment[] shipments = [.. loose.Select(one => one.Shipment).OfType<Shipment>().Distinct().Take(MostShipments)];
        for (int at = left.Count - loose.Count - 1, owed = 0; at >= 0; at--)
        {
            var piece = left[at];
            bool goes = (piece.Shipment is { } its && shipments.Contains(its))
                || ((prices.IsOwed(piece) || prices.Spoiled(piece, working) > 0) && owed++ < MostDrawn);
            if (!goes) continue;
            loose.Add(piece);
            (left[at], left[^loose.Count]) = (left[^loose.Count], piece);
        }
    }

    private double Change()
    {
        // Boxes are best gathered in full bins, which leaves the free room in large pieces. Mending a rule goes first.
        double sum = 0, gather = HasArrived ? 0 : settings.Gather;
        if (cargo.LoadRules is not [] && working.Changes.Any(one => one.Before.Evaluation.Excess > 0)) gather = 0;
        foreach (var (at, before) in working.Changes) sum += Energy(working.Bins[at], gather) - Energy(before, gather);
        return HasArrived && sum == 0 ? refinement.EnergyOf(working) : sum;
    }

    private double Energy(Bin bin, double gather) => Penalty(bin) - gather * bin.Bulk * bin.Fill;

    /// <summary>An imbalance counts by the bulk that it spoils. A rule's excess does not: more may mend it.</summary>
    private double Penalty(Bin bin) => !cargo.Evaluates || bin.Evaluation.Excess == 0 ? 0
        : HasArrived ? double.PositiveInfinity
        : severity * (bin.Evaluation.Excess + LeastExcess) * (cargo.LoadRules is [] ? bin.Bulk : 1);
}
