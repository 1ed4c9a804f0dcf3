using System.Runtime.CompilerServices;

namespace PackLab;

/// <summary>
/// The units of length of the papers' instances, for the labels of charts. Stating them in
/// <see cref="Problem.Units"/> would rename the columns of the loading lists that released programs read.
/// </summary>
internal static class SourceUnits
{
    // By the container, so that a changed problem keeps its unit, and one in a container of the user's does not.
    private static readonly ConditionalWeakTable<Container, string> Lengths = [];

    /// <summary>Notes the unit in which a container was published, and gives that container back.</summary>
    public static Container PublishedIn(this Container container, string length)
    {
        Lengths.AddOrUpdate(container, length);
        return container;
    }

    /// <summary>The unit that the problem states, or else that of its published containers; null if unknown.</summary>
    public static string? LengthUnit(this Problem problem) => problem.Units.Length
        ?? (problem.Containers is [var first, ..] && Lengths.TryGetValue(first, out string? unit) ? unit : null);
}
