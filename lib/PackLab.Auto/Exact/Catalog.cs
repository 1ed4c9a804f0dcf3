using System.Runtime.CompilerServices;
using PackLab.Geometry;

namespace PackLab.Search.Exact;

/// <summary>Every bin that quick bounds do not rule out, by its contents.</summary>
internal sealed class Catalog
{
    private const long FirstNodeLimit = 5000;

    private readonly Problem problem;
    private readonly SearchContext context;
    private readonly ContainerBounds[] kinds;
    private readonly CandidateBin[]?[] bins;
    private long nodes;

    public Catalog(Problem problem, SearchContext context)
    {
        (this.problem, this.context, Objectives) = (problem, context, [.. problem.Objectives]);
        var grid = new Grid(problem);
        Contents = new Contents(problem);
        IsExhaustive = grid.IsExact;
        kinds = [.. problem.Containers.Select(one => new ContainerBounds(problem, one, Contents.Types, grid))];
        AtHand = [.. problem.Containers.Select(container => container.Count ?? int.MaxValue)];
        bins = new CandidateBin[Contents.Count][];
    }

    public Contents Contents { get; }

    public Objective[] Objectives { get; }

    /// <summary>Whether no search for a layout has passed one over, so that a failure is a proof.</summary>
    public bool IsExhaustive { get; private set; }

    /// <summary>Copies of each container.</summary>
    public IReadOnlyList<int> AtHand { get; }

    public long Nodes => Interlocked.Read(ref nodes);

    /// <summary>The bins with these contents, at most one for each container. Only one thread may ask.</summary>
    public CandidateBin[] With(int content) => bins[content] ??= Describe(content);

    /// <summary>Raises a bin's lower bound to the cutoff or finds its best layout, unless the nodes run out.</summary>
    public void Refine(CandidateBin bin, double cutoff)
    {
        cutoff = Math.Min(cutoff, bin.Upper);
        int[] boxes = Contents.TypesIn(bin.Content);
        var search = new LayoutSearch(kinds[bin.Container], Contents.Types, boxes, problem.Rules)
            .Run(bin.Lower, cutoff, FirstNodeLimit << Math.Min(2 * bin.Setbacks, 40), () => context.ShouldStop);
        Interlocked.Add(ref nodes, search.Nodes);

        if (!search.IsExhaustive) IsExhaustive = false;
        bin.Layout = search.Best ?? bin.Layout;
        if (search.GaveUp) bin.Setbacks++;
        else bin.Lower = Math.Max(bin.Lower, Math.Min(cutoff, bin.Upper));
    }

    /// <summary>Some costs with a bin's added, if its boxes are laid out with this deviation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<double> costs, CandidateBin bin, double deviation, Span<double> sum)
    {
        for (int at = 0; at < sum.Length; at++) sum[at] = costs[at] + bin.Adds(Objectives[at], deviation);
    }

    public Load LoadOf(CandidateBin bin) => new(kinds[bin.Container].Container, bin.Layout?.Boxes ?? []);

    private CandidateBin[] Describe(int content)
    {
        int[] boxes = Contents.TypesIn(content);
        var families = boxes.Select(type => Contents.Types[type].Family).OfType<string>().Distinct();
        return
        [
            .. from kind in kinds.Index()
               where AtHand[kind.Index] > 0 && kind.Item.MightHold(boxes)
               select new CandidateBin(
                   kind.Index,
                   content,
                   Objectives.Contains(Objective.Cost) ? kind.Item.Container.Cost : 0,
                   Objectives.Contains(Objective.Families) ? families.Count() : 0,
                   kind.Item.LowestCenter(boxes)),
        ];
    }
}
