using PackLab.Search.BlockBeam;
using PackLab.Search.ColumnGeneration;
using PackLab.Search.EqualBoxes;
using PackLab.Search.RuinRecreate;
using PackLab.Search.SingleLayer;

namespace PackLab.Search.Portfolio;

/// <summary>
/// The searches that can take a problem, each with the weight that the problem's shape suggests. A weight is only a
/// first guess: every search that takes part gets turns, and more of them while it improves.
/// </summary>
internal sealed class Lineup(Blackboard board, FirstPlan first)
{
    // Past this many types of box, the specialists' tables cost more than they save.
    private const int MostPieces = 1000;

    private const int Few = 24, FewCopies = 3, ManyCopies = 20, ManyBoxes = 3000, Dozens = 40;

    // Most easy problems meet their bounds within this share of the budget, and then need no slow start.
    private const double FirstLook = 0.03, LeastWeight = 0.03;

    private static readonly TimeSpan ShortLimit = TimeSpan.FromSeconds(0.8);

    private readonly Auto auto = board.Auto;
    private readonly Cargo cargo = board.Cargo;

    /// <summary>With so many boxes in a container, blocks do much better than single boxes.</summary>
    private bool HoldsDozens => cargo.MeanBulk < 1.0 / Dozens;

    private bool HasCopies => cargo.Count >= FewCopies * cargo.Pieces.Length;

    /// <summary>A search that seldom gains is not worth its start within a short limit.</summary>
    private double LongWait => ShortLimit / board.Context.Budget.Time ?? 0;

    private bool HasCuts => cargo.BinTypes.Any(type => type.HasCuts);

    /// <summary>Whether blocks know all that counts.</summary>
    private bool IsPlain => cargo.LoadRules is [] && !cargo.BinTypes.Any(type => type.IsOpen)
        && cargo.Objectives.All(one => one == Objective.Load || one.IsPrice());

    public List<Entrant> Entrants()
    {
        Entrant[] specialists = [.. Equal(), .. Layers(), .. Blocks(), .. Shortening()];
        double rest = Math.Clamp(1 - specialists.Sum(one => one.Weight), LeastWeight, 1);
        double wait = specialists.Any(one => one.Delay == 0) ? 0.015 / rest : 0;
        if (rest == LeastWeight) wait = Math.Max(wait / 2, LongWait);
        List<Entrant> all =
            [new(SearchNames.Construction, 1, _ => Construct(), wait), .. Fits(wait), .. specialists, .. Partitions()];
        if (auto.RuinRecreate)
        {
            all.Add(new(SearchNames.RuinRecreate, rest, new RuinRecreateTurns(board, first).Turns, wait));
        }

        return all;
    }

    private IEnumerable<Turn> Construct()
    {
        first.Make();
        yield break;
    }

    /// <summary>It settles a few boxes in a few containers, and seldom more.</summary>
    private Entrant[] Fits(double wait)
    {
        if (!auto.Exact || new ExactTurns(board, first) is not { Applies: true } turns) return [];
        double bins = cargo.MeanBulk * cargo.Count;
        bool isChoice = cargo.Problem.MayLeaveBoxes && bins > 1;
        bool knowsAll = cargo.Rules.Own.Count == 0 && !cargo.HasBalanceRules && !HasCuts;
        double weight = cargo.Count <= Few && bins <= 1 && knowsAll ? 8
            : cargo.Count <= Few || (bins <= 2 && !isChoice && !HoldsDozens) ? 0.7
            : 0.05;
        return cargo.Problem.MayLeaveBoxes && HoldsDozens && cargo.Count > 2 * Few
            ? []
            : [new(SearchNames.Exact, weight, turns.Turns, wait)];
    }

    private Entrant[] Partitions() => !auto.Exact || new PartitionTurn(board) is not { Applies: true } turn ? []
        : turn.OnlyBounds ? [new(SearchNames.Exact, 2, turn.Turns, 10 * FirstLook)]
        : [new(SearchNames.Exact, cargo.Centers ? 8 : 1, turn.Turns, FirstLook)];

    private Entrant[] Equal() => auto.EqualBoxes && new EqualBoxSearch(cargo) is { Applies: true } search
        ? [new(SearchNames.EqualBoxes, IsPlain ? 2 : 0.5, search.Turns)]
        : [];

    /// <summary>Layouts are made for repeats.</summary>
    private Entrant[] Layers()
    {
        var (search, problem) = (new SingleLayerSearch(auto) { Board = board }, cargo.Merged with { Limits = [] });
        bool isWorthIt = HasCopies || !auto.RuinRecreate || cargo.BinTypes[0].IsOpen;
        return auto.SingleLayer && cargo.Pieces.Length <= MostPieces && isWorthIt && search.Refusal(problem) is null
            ? [new(SearchNames.SingleLayer, HasCopies ? 0.85 : 0.4, own => search.Turns(problem, own))]
            : [];
    }

    private Entrant[] Blocks() =>
        !auto.BlockBeam || cargo.Pieces.Length > MostPieces ? []
        : Relaxation.ForBlocks(cargo, board.Context.Budget.Seed) is not { } problem ? []
        : auto.BlockSearch().Refusal(problem) is null ? Beams(problem)
        : Columns(problem);

    private Entrant[] Shortening() =>
        auto.BlockBeam && !cargo.Rules.SingleLayer && new ShorteningTurns(board, first) is { Applies: true } turns
            ? [new(SearchNames.BlockBeam, cargo.LoadRules is [] ? 0.35 : 0.05, turns.Turns, FirstLook)]
            : [];

    /// <summary>A plan in which every base rests whole keeps any rule on support, and is quicker to find.</summary>
    private Entrant[] Beams(Problem problem)
    {
        bool leads = IsPlain && cargo.MeanBulk < 0.1;
        double share = !IsPlain ? 0.25
            : HasCuts || !leads ? 0.5
            : !HoldsDozens ? 0.7
            : cargo.AskedRules is [] ? 0.98
            : 0.8;
        double overhanging = !BlockProblem.MayOverhang(cargo) ? 0
            : cargo.Rules.Support is { Area: null or > 0.97, Corners: null or 4, Gap: 0 } ? 0.2
            : 0.97;
        return [.. Beam(overhangs: false, 1 - overhanging), .. Beam(overhangs: true, overhanging)];

        Entrant[] Beam(bool overhangs, double part)
        {
            var search = auto.BlockSearch() with { Overhangs = overhangs };
            return part == 0 ? []
                : [new(SearchNames.BlockBeam, share * part, own => search.Turns(problem, own), leads ? 0 : FirstLook)];
        }
    }

    private Entrant[] Columns(Problem problem)
    {
        var search = new ColumnGenerationSearch(auto);
        bool isWorthIt = !auto.RuinRecreate || HasCopies || HoldsDozens;
        if (!auto.ColumnGeneration || !isWorthIt || search.Refusal(problem) is not null) return [];

        // With so many copies, placing them one by one would be a waste of time.
        bool goesFirst = cargo.LoadRules is [] && cargo.Count > Math.Max(ManyBoxes, ManyCopies * cargo.Pieces.Length);
        bool suits = HoldsDozens || cargo.Count >= ManyCopies * cargo.Pieces.Length
            || (HasCopies && cargo.Problem.MayLeaveBoxes);
        double weight = !suits || !IsPlain || cargo.Rules.SingleLayer ? 0.25 : cargo.MustStack ? 0.45 : 0.7;
        double delay = goesFirst ? 0 : FirstLook;

        // Different boxes follow a slanted wall better one by one.
        if (!HasCopies && HasCuts && auto.RuinRecreate) (weight, delay) = (2 * LeastWeight, Math.Max(delay, LongWait));
        return [new(SearchNames.ColumnGeneration, weight, own => search.Turns(problem, own), delay)];
    }
}
