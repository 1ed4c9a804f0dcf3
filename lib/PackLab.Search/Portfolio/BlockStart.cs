using PackLab.Search.ColumnGeneration;
using PackLab.Search.BlockBeam;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>A plan from blocks of boxes, for the first objective that is about the load or the containers.</summary>
internal sealed class BlockStart(Cargo cargo, SearchContext context)
{
    private const int FewCopies = 3, ManyCopies = 20, ManyBoxes = 3000, ManyPieces = 1000;

    private static readonly Solver[] Methods = [new BlockBeamSearch(), new ColumnGenerationSearch()];

    /// <summary>Whether there are so many copies that placing them one by one would be a waste of time.</summary>
    public bool GoesFirst => cargo.Count > ManyBoxes && cargo.Count > ManyCopies * cargo.Pieces.Length;

    /// <summary>Equal boxes always get their grid, even without any time.</summary>
    public bool IsWorthIt => cargo.Pieces.Length == 1 || (!context.ShouldStop && cargo.Pieces.Length <= ManyPieces
        && (cargo.Count >= FewCopies * cargo.Pieces.Length || (HoldsDozens && !cargo.Stacks)));

    /// <summary>With so many boxes in a container, blocks do much better than single boxes.</summary>
    private bool HoldsDozens => cargo.MeanBulk < 1.0 / 40;

    /// <param name="share">Of the time that is left, what the whole search has.</param>
    public Plan? Plan(double share)
    {
        var openSides = new OpenSides(cargo, new Rng(context.Budget.Seed));
        var closed = cargo.BinTypes.Select(type => Closed(type.Container, openSides.RoomFor(type, cargo.Pieces[0])));
        var objectives = cargo.Problem.Objectives.Where(one => one == Objective.Load || one.IsPrice());
        var problem = new Problem([.. closed.OfType<Container>()], cargo.Merged.Boxes)
        {
            Objectives = [objectives.FirstOrDefault(Objective.Cost)],
            Rules = cargo.Rules,
        };
        if (problem.Containers.Count == 0 || Array.Find(Methods, one => one.Refusal(problem) is null) is not { } method)
        {
            return null;
        }

        bool suits = HoldsDozens && cargo.Problem.Objectives.Count == 1 && !cargo.BinTypes.Any(type => type.IsOpen);
        share *= !suits ? 0.25 : cargo.Stacks ? 0.45 : 0.7;
        return method.Search(problem, context.Part(method, problem, share, work: context.Budget.Work / 4 + 1));
    }

    private static Container? Closed(Container container, Size? room) => room is not { } size ? null : container with
    {
        Length = Plain(size.Length, container.Length),
        Width = Plain(size.Width, container.Width),
        Height = Plain(size.Height, container.Height),
        Open = Sides.None,
        MaxGirth = null,
        LengthIsLongest = false,
    };

    // A share of the girth may have any number of decimals, and blocks need a common measure.
    private static double Plain(double side, double stated) =>
        side == stated || side < 1 ? side : Math.Round(side, digits: 3, MidpointRounding.ToZero);
}
