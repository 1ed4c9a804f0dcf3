using PackLab.Mip;

namespace PackLab.Studies;

/// <summary>How large the notebooks' experiments are.</summary>
public sealed class Profile
{
    internal const string Variable = "PACKLAB_PROFILE", SolverVariable = "PACKLAB_SOLVER";

    private Profile(string name) => Name = name;

    /// <summary>A first look: all notebooks in minutes.</summary>
    public static Profile Quick { get; } = new("quick");

    /// <summary>The papers' generations and seeds, in up to about 30 minutes a notebook on two cores.</summary>
    public static Profile Standard { get; } = new("standard");

    /// <summary>The papers' own runs, seeds and time limits.</summary>
    public static Profile Paper { get; } = new("paper");

    /// <summary>
    /// The profile in force: the one set here, else <c>PACKLAB_PROFILE</c>'s, else <see cref="Quick"/>.
    /// </summary>
    /// <remarks>A cell may set it. Later cells then run at that size, and their tables say so.</remarks>
    /// <exception cref="InputException">The variable names no profile.</exception>
    public static Profile Current
    {
        get => field ?? (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } name ? Named(name) : Quick);
        set;
    }

    /// <summary><c>quick</c>, <c>standard</c> or <c>paper</c>.</summary>
    public string Name { get; }

    internal static Backend? ChosenBackend =>
        Environment.GetEnvironmentVariable(SolverVariable) is { Length: > 0 } name ? Backends.Named(name) : null;

    /// <summary>
    /// The back end that <c>experiments.fsx --solver</c> or <c>PACKLAB_SOLVER</c> names, or else the usual one.
    /// </summary>
    /// <exception cref="InputException">The variable names no back end.</exception>
    public static Backend PickBackend(Backend usual) => ChosenBackend ?? usual;

    /// <summary>The value for the profile in force.</summary>
    public static T Pick<T>(T quick, T standard, T paper) =>
        Current == Quick ? quick : Current == Standard ? standard : paper;

    /// <summary>The profile of this name, in any letter case.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Profile Named(string name)
    {
        Profile[] all = [Quick, Standard, Paper];
        return all.FirstOrDefault(profile => profile.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                $"There is no profile '{name}'. {Suggestion.For(name, all.Select(profile => profile.Name))}");
    }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}
