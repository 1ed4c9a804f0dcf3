using PackLab.Papers;
using PackLab.Search;

namespace PackLab.Studies;

/// <summary>The library's methods by name, each with its default parameters.</summary>
public static class Methods
{
    private static readonly Solver[] Specific =
    [
        new Hga(), new BalancedMip(), new FamilyExact(), new FamilyMip(), new TwoPhase(),
        new ShoeExact(), new ShoeShort(), new ShoeHomogeneous(), new Layers(), new OpenHeightMip(), new AutoMip(),
    ];

    /// <summary>The best that the library can do for a problem: a <see cref="Search.Auto"/>.</summary>
    public static Solver Auto { get; } = new Auto();

    /// <summary>Every method, <see cref="Auto"/> first.</summary>
    public static IReadOnlyList<Solver> All { get; } = [Auto, .. Specific];

    /// <summary>The method of this name, in any letter case.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Solver Named(string name) =>
        All.FirstOrDefault(method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"There is no method '{name}'. {Suggestion.For(name, All.Select(method => method.Name))}");

    /// <summary>The method of this name, or the command that a method file describes.</summary>
    internal static Solver Find(string nameOrFile, string folder = "") =>
        nameOrFile.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? CommandSolver.Read(Path.Combine(folder, nameOrFile))
            : Named(nameOrFile);
}
