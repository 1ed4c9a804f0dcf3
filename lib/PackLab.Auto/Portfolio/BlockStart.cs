using PackLab.Search.ColumnGeneration;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>
/// A plan from blocks of boxes, for the first objective that is about the load or the containers. It pays no heed to
/// the asked rules.
/// </summary>
internal sealed class BlockStart(Auto auto, Cargo cargo, SearchContext context)
{
    private const int FewCopies = 3, ManyCopies = 20, ManyBoxes = 3000, ManyPieces = 1000;

    private readonly Solver[] methods = !auto.BlockBeam ? []
        : auto.ColumnGeneration ? [auto.BlockSearch(), new ColumnGenerationSearch(auto)]
        : [auto.BlockSearch()];

    /// <summary>The search that made its plan.</summary>
    public string Name { get; private set; } = SearchNames.BlockBeam;

    /// <summary>Whether there are so many copies that placing them one by one would be a waste of time.</summary>
    public bool GoesFirst =>
        cargo.AskedRules is [] && cargo.Count > ManyBoxes && cargo.Count > ManyCopies * cargo.Pieces.Length;

    /// <summary>Equal boxes always get their grid, even without any time.</summary>
    public bool IsWorthIt => cargo.Pieces.Length == 1 || (!context.ShouldStop && cargo.Pieces.Length <= ManyPieces
        && (!auto.RuinRecreate || cargo.Count >= FewCopies * cargo.Pieces.Length || (HoldsDozens && !cargo.MustStack)));

    /// <summary>With so many boxes in a container, blocks do much better than single boxes.</summary>
    private bool HoldsDozens => cargo.MeanBulk < 1.0 / 40;

    /// <param name="share">Of the time that is left, what the whole search has.</param>
    public Plan? Plan(double share)
    {
        var openSides = new OpenSides(cargo, new Rng(context.Budget.Seed));
        var closed = cargo.BinTypes.Select(type => Closed(type.Container, openSides.RoomFor(type, cargo.Pieces[0])));
        var objectives = cargo.Problem.Objectives.Where(one => one == Objective.Load || one.IsPrice());
        var problem = WithFlagsOnly([.. closed.OfType<Container>()]) with
        {
            Objectives = [objectives.FirstOrDefault(Objective.Cost)],
        };
        if (problem.Containers.Count == 0 || Array.Find(methods, one => one.Refusal(problem) is null) is not { } method)
        {
            return null;
        }

        bool suits = HoldsDozens && cargo.Objectives.Length == 1 && cargo.AskedRules is []
            && !cargo.BinTypes.Any(type => type.IsOpen);
        share *= !auto.RuinRecreate ? 0.9 : !suits ? 0.25 : cargo.MustStack ? 0.45 : 0.7;
        if (method is ColumnGenerationSearch) Name = SearchNames.ColumnGeneration;
        return method.Search(problem, context.Part(method, problem, share, work: context.Budget.Work / 4 + 1));
    }

    /// <summary>Only the fields that blocks know, so that a new rule needs no mention here.</summary>
    private Problem WithFlagsOnly(Container[] containers) => new(
        containers,
        [.. cargo.Merged.Boxes.Select(box => box.Plain() with { Fragile = box.Fragile, MaxLoad = box.MaxLoad })])
    {
        Rules = new()
        {
            Support = cargo.Rules.Support,
            MaxImbalance = cargo.Rules.MaxImbalance,
            SingleLayer = cargo.Rules.SingleLayer,
        },
    };

    private static Container? Closed(Container type, Size? room) => room is not { } size ? null : type.Plain() with
    {
        Length = Plain(size.Length, type.Length),
        Width = Plain(size.Width, type.Width),
        Height = Plain(size.Height, type.Height),
        Cuts = type.Cuts,
        CenterOfGravity = type.CenterOfGravity,
    };

    // A share of the girth may have any number of decimals, and blocks need a common measure.
    private static double Plain(double side, double stated) =>
        side == stated || side < 1 ? side : Math.Round(side, digits: 3, MidpointRounding.ToZero);
}
