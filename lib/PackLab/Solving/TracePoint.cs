namespace PackLab;

/// <summary>The state of a search at one moment.</summary>
/// <param name="Step">The work done, in the method's own steps.</param>
/// <param name="Seconds">Time since the solve began.</param>
/// <param name="Best">
/// The best value so far of what the method optimises: as a rule, the problem's first objective.
/// </param>
/// <param name="Measures">Anything else that the method tracks, by name.</param>
public sealed record TracePoint(long Step, double Seconds, double Best, IReadOnlyDictionary<string, double> Measures);
