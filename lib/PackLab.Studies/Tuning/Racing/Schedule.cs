namespace PackLab.Studies;

/// <summary>The order in which races meet the training instances.</summary>
internal sealed class Schedule(int instances, bool deterministic, int seed)
{
    private readonly Rng rng = new(seed, stream: 1);
    private readonly List<Block> seen = [];
    private readonly int[] round = [.. Enumerable.Range(0, instances)];

    /// <summary>The number of blocks that races have met, e.</summary>
    public int Seen => seen.Count;

    private bool HasMore => !deterministic || Seen < instances;

    /// <summary>One new block, the old ones shuffled, then new ones. A block is seen once it is taken.</summary>
    public IEnumerable<Block> NextRace()
    {
        Block[] old = [.. seen];
        rng.Shuffle(old.AsSpan());
        if (HasMore) yield return Draw();
        foreach (var block in old) yield return block;
        while (HasMore) yield return Draw();
    }

    private Block Draw()
    {
        if (Seen % instances == 0) rng.Shuffle(round.AsSpan());
        seen.Add(new Block(round[Seen % instances], rng.Below(int.MaxValue)));
        return seen[^1];
    }
}
