using PackLab.Search.RuinRecreate;
using PackLab.Search.Towers;

namespace PackLab.Search.Portfolio;

/// <summary>The greedy plans that every other search has to beat. They are made once, even without any time.</summary>
internal sealed class FirstPlan(Blackboard board)
{
    // From so many boxes on, placing each with care may take longer than there is.
    private const int ManyBoxes = 2000;

    // Past the time limit, it still builds towers for this long.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.4);

    private readonly Cargo cargo = board.Cargo;
    private readonly SearchContext context = board.Context;
    private bool isMade, isLate;

    /// <summary>Why it left boxes out, if that was for want of time.</summary>
    public string? Excuse => isLate ? "The time ran out before every box had a place. Allow more time." : null;

    private bool HasTime => !(context.Elapsed > context.Remaining / 2);

    public void Make()
    {
        if (isMade) return;
        isMade = true;
        if (cargo.Count > ManyBoxes && TowerConstruction.Applies(cargo)) BuildTowers();
        Construct(byFamily: false);
        if (cargo.Families > 1 && HasTime) Construct(byFamily: true);
        if (Restricted() is [_, ..] goods && HasTime) Construct(byFamily: false, first: goods);
        if (!board.HasValidPlan && cargo.Problem.MayLeaveBoxes) LoadFewer();
    }

    /// <summary>
    /// The goods that a rule on contents concerns, unless that is all. Left to the end, they find every container
    /// barred, and open new ones.
    /// </summary>
    private Piece[] Restricted()
    {
        if (ContentsTally.For(cargo, cargo.Problem.Containers[0]) is not { } contents) return [];
        var goods = Array.FindAll(cargo.Pieces, piece => contents.Concerns(piece.Boxes[0]));
        return goods.Length < cargo.Pieces.Length ? goods : [];
    }

    private void BuildTowers()
    {
        TimeSpan? stoppedAt = null;
        board.Offer(new TowerConstruction(cargo, new Rng(context.Budget.Seed)).Build(() =>
            isLate = context.ShouldStop && context.Elapsed > (stoppedAt ??= context.Elapsed) + Grace));
        board.Trace();
    }

    /// <summary>With a valid plan at hand, it gets no more than most of the time that is left.</summary>
    private void Construct(bool byFamily, params Piece[] first)
    {
        bool isNeeded = !board.HasValidPlan || cargo.Count <= ManyBoxes;
        if (!isNeeded && board.IsOver) return;
        var own = isNeeded ? context : context.Part(board.Auto, cargo.Merged, Math.Max(0, 0.8 - 2 * board.Reserve));
        var settings = RuinRecreateSettings.For(cargo, board.Auto);
        var construction = new Construction(cargo, settings, new Rng(context.Budget.Seed), own) { Insists = isNeeded };
        board.Offer(construction.Build(byFamily, first));
        isLate |= construction.GaveUp;
    }

    /// <summary>Where boxes may stay out, a limit can be kept by loading fewer.</summary>
    private void LoadFewer()
    {
        var archive = board.Archive;
        var parts = archive.Members[0].Beginnings(cargo);
        if (parts.FirstOrDefault(part => archive.Ranking.IsValid(part.Values)) is { } within) archive.Offer(within);
    }
}
