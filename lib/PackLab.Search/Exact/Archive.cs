namespace PackLab.Search.Exact;

/// <summary>Bins that together hold every box, with a score: what they achieve, or the best they might.</summary>
internal sealed record Partition(CandidateBin[] Bins, Score Score);

/// <summary>The partitions that no other beats: in the problem's order of objectives, or in all at once.</summary>
internal sealed class Archive(Problem problem, bool wholeFront)
{
    private readonly Objective[] before = [.. problem.Objectives.TakeWhile(one => one != Objective.Deviation)];
    private readonly Objective[] after = [.. problem.Objectives.SkipWhile(one => one != Objective.Deviation).Skip(1)];
    private readonly double maxCost = LimitOn(problem, Objective.Cost), maxPairs = LimitOn(problem, Objective.Families);
    private readonly double maxDeviation = LimitOn(problem, Objective.Deviation);
    private readonly List<Partition> members = [];

    public IReadOnlyList<Partition> Members => members;

    public Archive Copy()
    {
        var copy = new Archive(problem, wholeFront);
        copy.members.AddRange(members);
        return copy;
    }

    public bool Wants(Score score) => score.Deviation < DeviationToBeat(score) - Score.Tie;

    public bool Offer(Partition partition)
    {
        if (!Wants(partition.Score)) return false;
        members.RemoveAll(member => member.Score.Deviation >= Bar(partition.Score, member.Score) - Score.Tie);
        members.Add(partition);
        return true;
    }

    /// <summary>A partition with this cost and these pairs is wanted only with less deviation than this.</summary>
    public double DeviationToBeat(Score score)
    {
        if (score.Cost > maxCost || score.Pairs > maxPairs) return double.NegativeInfinity;
        double least = maxDeviation;
        foreach (var member in members) least = Math.Min(least, Bar(member.Score, score));
        return least;
    }

    private double Bar(Score holder, Score rival)
    {
        if (wholeFront)
        {
            bool covers = holder.Cost <= rival.Cost + Score.Tie && holder.Pairs <= rival.Pairs;
            return covers ? holder.Deviation : double.PositiveInfinity;
        }

        // Where the rival is ahead in a later objective, a tie in deviation is enough.
        return Compare(rival, holder, before) is not 0 and var order ? order * double.NegativeInfinity
            : holder.Deviation + (Compare(rival, holder, after) < 0 ? 2 * Score.Tie : 0);
    }

    /// <summary>Below 0 if the first score is the better in this order of objectives.</summary>
    private static int Compare(Score a, Score b, ReadOnlySpan<Objective> order)
    {
        foreach (var objective in order)
        {
            if (Math.Abs(a[objective] - b[objective]) > Score.Tie) return a[objective].CompareTo(b[objective]);
        }

        return 0;
    }

    private static double LimitOn(Problem problem, Objective objective) => problem.Limits
        .Where(limit => limit.Objective == objective).Select(limit => limit.Value + Precision.Slack / 2)
        .DefaultIfEmpty(double.PositiveInfinity).Min();
}
