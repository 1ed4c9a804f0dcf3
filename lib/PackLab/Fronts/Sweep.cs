using System.Collections;

namespace PackLab;

/// <summary>
/// The best plan found for each of many weightings, with its weights in <see cref="Result.Problem"/>. The weightings
/// share what was found: none has a plan that another's plan beats under its weights, or that another's dominates.
/// </summary>
public sealed class Sweep : IReadOnlyList<Result>
{
    private readonly Result[] results;

    internal Sweep(Front front, IEnumerable<Result> results, PayoffTable? payoff) =>
        (Front, this.results, Payoff) = (front, [.. results], payoff);

    /// <summary>Every plan found that no other dominates, those that no weighting chose included.</summary>
    public Front Front { get; }

    /// <summary>The table by which all weights were normalised, if they were.</summary>
    public PayoffTable? Payoff { get; }

    /// <summary>The number of weightings.</summary>
    public int Count => results.Length;

    /// <summary>The result of a weighting, in the order of <see cref="WeightSweep.Grid"/>.</summary>
    public Result this[int index] => results[index];

    /// <inheritdoc/>
    public IEnumerator<Result> GetEnumerator() => results.AsEnumerable().GetEnumerator();

    /// <summary>The method, and the numbers of weightings and plans, in one line.</summary>
    public override string ToString()
    {
        int chosen = results.Select(MemberOf).OfType<int>().Distinct().Count();
        string plans = Text.Count(Front.Results.Count, "plan", "plans");
        return $"{Front.Method}: {Count} weightings choose {chosen} of {plans}";
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The place in the front, from 0, of a weighting's plan. Null if that is not valid.</summary>
    internal int? MemberOf(Result result) => result.IsValid
        ? Front.Results.Index().First(member => member.Item.Plan == result.Plan).Index
        : null;
}
