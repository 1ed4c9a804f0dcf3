using PackLab.Mip;

namespace PackLab.Papers.FamilyUnity;

/// <summary>Bin j of the model.</summary>
/// <param name="Name">j.</param>
/// <param name="Type">Its size, cost and payload.</param>
/// <param name="Used">u_j.</param>
/// <param name="Holds">p_ij, for each box i.</param>
internal sealed record BinVariables(
    string Name, Container Type, Variable Used, IReadOnlyDictionary<BoxVariables, Variable> Holds)
{
    /// <summary>The total of a quantity over the boxes in it.</summary>
    public Linear Total(Func<Box, double> quantity) => Holds.Sum(pair => quantity(pair.Key.Box) * pair.Value);
}
