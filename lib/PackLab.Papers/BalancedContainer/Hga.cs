using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PackLab.Papers.BalancedContainer;

namespace PackLab.Papers;

/// <summary>
/// Moon and Nguyen's (2014) hybrid genetic algorithm for one container with moment limits. The defaults are the
/// paper's, where it states them. A step of work is one generation.
/// </summary>
/// <remarks>
/// <para>
/// The trace has a point for each generation, with the measures <c>fill</c>, <c>meanFill</c> and <c>diversity</c>. The
/// statistics are <c>decoded</c>, and <c>discarded</c> in percent of the offspring.
/// </para>
/// <para>
/// It maximises the problem's <see cref="Objective.Load"/>, which is volume unless the boxes have values, and ends
/// early if every box is packed. Boxes may overhang or float, as the paper allows. The paper's two-way and six-way
/// rotation are set by <see cref="Box.Vertical"/>. A container's weight limit is not handled.
/// </para>
/// <para>
/// The choices below follow the paper's text, because our copy lacks the flowcharts. Where the text allows several
/// readings, they are fitted: we took those that came closest to Tables 13 and 14 on the first ten instances of each
/// class.
/// </para>
/// <para>
/// In the first phase of the packing strategy, a box combines at a position if its base lies within the position's
/// empty space and has that space's length or width. List B of the second phase is list A reversed along the floor:
/// greatest x, then least z, then greatest y. Each phase tries the gene's rotation at every position, and then the
/// box's other rotations in the cyclic order LWH, WLH, LHW, HLW, WHL, HWL. A block takes any boxes of its type that are
/// not yet packed, and their own genes are then passed over.
/// </para>
/// <para>
/// The first population has four chromosomes that are sorted by volume, length, width and height. In the others the
/// types are shuffled. An unbalanced sorted chromosome is drawn again in the same order, with new rotations. Items are
/// numbered by type, the largest volume first, and the repair after a crossover goes by these numbers. Each offspring
/// has its own parents and cuts, and the two parents take turns to lead.
/// </para>
/// <para>
/// We read "diploid" as no more than the two rows of items and rotations, and "the lower half of the offspring" as the
/// row of rotations. A mutated rotation is a fresh draw, which may be the old one. "The top of the chromosome list" is
/// the least fit chromosomes, which are drawn anew with their types shuffled. The paper's share of discarded solutions
/// may also count the first population, which ours does not.
/// </para>
/// </remarks>
public sealed record Hga : Solver
{
    /// <summary>Chromosomes in a generation. Default 100.</summary>
    [Range(2, 100_000), Description("Chromosomes in a generation")]
    public int Population { get; init; } = 100;

    /// <summary>
    /// Generations after the first; 0 runs the packing strategy alone. Null, the default, is the paper's rule: 100
    /// for 100 boxes or more, otherwise 1,000.
    /// </summary>
    /// <remarks>
    /// With 0, the result is the best of the first population, which is our reading of Table 13. A single pass by
    /// descending volume fills about 2 points less.
    /// </remarks>
    [Range(0, int.MaxValue), Description("Generations after the first; none: 100 from 100 boxes up, otherwise 1,000")]
    public int? Generations { get; init; }

    /// <summary>The probability that two parents are crossed. Default 0.8.</summary>
    [Range(0.0, 1.0), Description("Probability that two parents are crossed")]
    public double Crossover { get; init; } = 0.8;

    /// <summary>The probability that two genes of an offspring swap places. Default 0.2.</summary>
    [Range(0.0, 1.0), Description("Probability that two genes of an offspring swap places")]
    public double SwapMutation { get; init; } = 0.2;

    /// <summary>The probability that a gene of an offspring gets a new rotation. Default 0.05.</summary>
    [Range(0.0, 1.0), Description("Probability that a gene gets a new rotation")]
    public double RotationMutation { get; init; } = 0.05;

    /// <summary>When diversity falls below this, the same share of the population is drawn anew. Default 0.1.</summary>
    [Range(0.0, 1.0), Description("Diversity below which that share of the population is drawn anew")]
    public double Reinitialisation { get; init; } = 0.1;

    /// <summary>
    /// The share of the population, at least one chromosome, that survives and supplies one parent of each offspring.
    /// The paper does not state it. Default 0.2.
    /// </summary>
    /// <remarks>
    /// The roulette wheel supplies the other parent. Section 4.2.4 can also be read as leaving no survivor, which
    /// filled 1 to 3 points less on BR3, BR7 and BR10. Roulette selection without an elite parent fell 2 to 4 points
    /// short of the paper on BR3, BR6 and BR10.
    /// </remarks>
    [Range(0.0, 1.0), Description("Share of the population that survives and supplies one parent")]
    public double Elite { get; init; } = 0.2;

    /// <summary>
    /// If false, chromosomes have no row of rotations, and each box is first tried unturned. Default true.
    /// </summary>
    [Description("Whether chromosomes carry a row of rotations")]
    public bool RotationGenes { get; init; } = true;

    /// <summary>If false, boxes are placed one at a time. Default true.</summary>
    [Description("Whether a placed box grows into a block of its type")]
    public bool BlockBuilding { get; init; } = true;

    /// <summary>
    /// How many unbalanced chromosomes are discarded for one place before it is given up. The paper
    /// sets no limit, and would never end where none is balanced. Default 1,000.
    /// </summary>
    /// <remarks>
    /// A place that is given up keeps its chromosome, or, in the first population, copies a balanced one. Under a time
    /// limit, the first population is drawn again until it has a balanced chromosome or the time is up.
    /// </remarks>
    [Range(1, int.MaxValue), Description("Unbalanced chromosomes discarded for one place before giving up on it")]
    public int Attempts { get; init; } = 1000;

    /// <summary>
    /// The same limit for a place that is drawn anew when diversity is low. Where few random chromosomes are balanced,
    /// these draws take most of a run. Null, the default, is <see cref="Attempts"/>.
    /// </summary>
    [Range(1, int.MaxValue), Description("The same for a place that is drawn anew; none: as attempts")]
    public int? Redraws { get; init; }

    /// <summary>
    /// If true, a random chromosome has the copies of a box apart, and a block takes only genes that stand together.
    /// This variant contradicts section 4.2.1, and was chosen because it fits Table 12. Default false.
    /// </summary>
    [Description("Whether copies are shuffled apart and blocks take only adjacent genes, against the paper")]
    public bool ScatterCopies { get; init; }

    /// <inheritdoc/>
    public override string Summary => "Moon and Nguyen's hybrid genetic algorithm for one balanced container.";

    /// <inheritdoc/>
    public override Features Handles => Features.Load | Features.MaxImbalance;

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context) =>
        new Evolution(this, new BoxTable(problem), context).Run();
}
