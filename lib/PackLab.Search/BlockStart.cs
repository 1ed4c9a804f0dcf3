using PackLab.Search.Covering;
using PackLab.Search.Loading;
using PackLab.Search.Stowing;

namespace PackLab.Search;

/// <summary>Where boxes come in many copies, a plan from blocks of them, for the first objective about containers.</summary>
internal sealed class BlockStart(Cargo cargo, SearchContext context)
{
    private const int Copies = 3, Crowd = 3000;

    // With this many boxes in a container, blocks do much better than single boxes.
    private const double Dozens = 40;

    /// <summary>Whether there are so many boxes that placing them one by one would be a waste of time.</summary>
    public bool GoesFirst => cargo.Count > Crowd && cargo.Count > 20 * cargo.Pieces.Length;

    public bool IsWorthIt => cargo.Pieces.Length == 1
        || (!context.ShouldStop && (cargo.Count >= Copies * cargo.Pieces.Length || (IsFine && !cargo.Stacks && cargo.Pieces.Length <= 1000)));

    private bool IsFine => cargo.MeanBulk * Dozens < 1;

    /// <param name="share">Of the time that is left, what the whole search has.</param>
    public Plan? Plan(double share)
    {
        var shaper = new Shaper(cargo, new Rng(context.Budget.Seed));
        var objective = cargo.Problem.Objectives.FirstOrDefault(one => one <= Objective.Area, Objective.Cost);
        var problem = cargo.Merged with
        {
            Objectives = [objective],
            Weights = [],
            Limits = [],
            Containers = [.. cargo.Kinds.Select(kind => Closed(kind.Container, shaper.RoomFor(kind, cargo.Pieces[0]))).OfType<Container>()],
        };
        if (problem.Containers.Count == 0) return null;

        var method = ((Solver[])[new BlockSearch(), new CoverSearch()]).FirstOrDefault(one => one.Refusal(problem) is null);
        if (method is null) return null;

        bool suits = IsFine && cargo.Problem.Objectives.Count == 1 && !cargo.Kinds.Any(kind => kind.IsOpen);
        share *= !suits ? 0.25 : cargo.Stacks ? 0.45 : 0.7;
        return method.Search(problem, context.Part(method, problem, share, work: context.Budget.Work / 4 + 1));
    }

    private static Container? Closed(Container container, Size? room) => room is var (length, width, height)
        ? container with
        {
            Length = RoundedDown(length), Width = RoundedDown(width), Height = RoundedDown(height), Open = Sides.None, MaxGirth = null, LengthIsLongest = false,
        }
        : null;

    // A share of the girth may have any number of decimals, and blocks need a common measure.
    private static double RoundedDown(double side) => Math.Round(side, 6) == side || side < 1 ? side : Math.Floor(side * 1000) / 1000;
}
