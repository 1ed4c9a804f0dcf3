using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PackLab.Papers.BalancedContainer;

namespace PackLab.Papers;

/// <summary>
/// Moon and Nguyen's (2014) hybrid genetic algorithm for one container with moment limits. The defaults are the
/// paper's, where it states them. A step of work is one generation.
/// </summary>
/// <remarks>
/// The trace has a point for each generation, with the measures <c>fill</c>, <c>meanFill</c> and
/// <c>diversity</c>. The statistics are <c>decoded</c>, and <c>discarded</c> in percent of the offspring.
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
