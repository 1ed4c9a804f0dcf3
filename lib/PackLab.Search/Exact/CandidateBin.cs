namespace PackLab.Search.Exact;

/// <summary>One container with one choice of boxes, and what is known so far of its least deviation.</summary>
internal sealed class CandidateBin(int container, int content, Score atBest)
{
    public int Container => container;

    public int Content => content;

    public double Cost => atBest.Cost;

    public int Pairs => atBest.Pairs;

    /// <summary>No layout has less deviation. Infinite once it is proved that the boxes do not fit.</summary>
    public double Lower { get; set; } = atBest.Deviation;

    /// <summary>The best layout found.</summary>
    public Layout? Layout { get; set; }

    /// <summary>How often a search for its layout has run out of nodes.</summary>
    public int Setbacks { get; set; }

    public double Upper => Layout?.Deviation ?? double.PositiveInfinity;

    public bool IsSettled => Lower >= Upper - Score.Tie;

    public Score AtBest => new(Cost, Pairs, Lower);

    public Score AsFound => new(Cost, Pairs, Upper);
}

internal sealed record Layout(double Deviation, Placement[] Boxes);

/// <summary>The three objectives. One that the problem does not name stays 0.</summary>
internal readonly record struct Score(double Cost, int Pairs, double Deviation)
{
    /// <summary>Values this close are equal: far above rounding, and far below the checker's slack.</summary>
    public const double Tie = 1e-8;

    public double this[Objective objective] =>
        objective switch { Objective.Cost => Cost, Objective.Families => Pairs, _ => Deviation };

    public static Score operator +(Score a, Score b) =>
        new(a.Cost + b.Cost, a.Pairs + b.Pairs, a.Deviation + b.Deviation);

    /// <summary>The values of a problem's objectives, in its order.</summary>
    public IReadOnlyList<double> In(Problem problem)
    {
        var score = this;
        return [.. problem.Objectives.Select(objective => score[objective])];
    }

    public bool Covers(Score other) => Cost <= other.Cost && Pairs <= other.Pairs && Deviation <= other.Deviation;
}
