using System.Collections.ObjectModel;
using System.Reflection;

namespace PackLab;

/// <summary>What only the run can tell about a result. All else follows from the problem and the plan.</summary>
internal sealed record RunRecord
{
    public static string CurrentVersion { get; } = typeof(RunRecord).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";

    public required string Method { get; init; }

    public IReadOnlyDictionary<string, object?> Parameters { get; init; } = ReadOnlyDictionary<string, object?>.Empty;

    public string? FoundBy { get; init; }

    public int Seed { get; init; }

    public string Version { get; init; } = CurrentVersion;

    public TimeSpan Time { get; init; }

    /// <summary><see cref="Status.Optimal"/> or <see cref="Status.Impossible"/>, if the method proved one.</summary>
    public Status? Proved { get; init; }

    public bool ParetoOptimal { get; init; }

    /// <summary>The table by which the weights were normalised.</summary>
    public PayoffTable? Payoff { get; init; }

    /// <summary>On the scale of <see cref="Result.WeightedValue"/>.</summary>
    public double? WeightedBound { get; init; }

    public string? Message { get; init; }

    public IReadOnlyDictionary<Objective, double> Bounds { get; init; } = ReadOnlyDictionary<Objective, double>.Empty;

    public IReadOnlyDictionary<string, double> Statistics { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    public IReadOnlyList<TracePoint> Trace { get; init; } = [];
}
