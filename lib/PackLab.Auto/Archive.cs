using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PackLab.Search;

/// <summary>What an archive keeps: a plan in some search's own form.</summary>
internal interface IRanked
{
    ObjectiveVector Values { get; }
}

/// <summary>The plans that no other covers in a ranking: the best one, or a Pareto front.</summary>
internal sealed class Archive<T>(Ranking ranking) where T : class, IRanked
{
    private readonly List<T> members = [];

    // Beside the members, since the exact search asks about them millions of times.
    private readonly List<ObjectiveVector> values = [];

    public Ranking Ranking => ranking;

    public IReadOnlyList<T> Members => members;

    /// <summary>Goes up with every change.</summary>
    public int Version { get; private set; }

    public Archive<T> Copy()
    {
        var copy = new Archive<T>(ranking);
        copy.members.AddRange(members);
        copy.values.AddRange(values);
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Wants(in ObjectiveVector rival)
    {
        foreach (ref readonly var held in CollectionsMarshal.AsSpan(values))
        {
            if (ranking.Covers(held, rival)) return false;
        }

        return true;
    }

    public bool Offer(T rival)
    {
        if (!Wants(rival.Values)) return false;
        members.RemoveAll(member => ranking.Covers(rival.Values, member.Values));
        members.Add(rival);
        NoteValues();
        return true;
    }

    /// <summary>A member gives way to a plan that is no worse, even if that is no better either.</summary>
    public void Replace(T member, T next)
    {
        if (!ranking.Covers(next.Values, member.Values) || !members.Remove(member)) return;
        NoteValues();
        Offer(next);
    }

    private void NoteValues()
    {
        Version++;
        values.Clear();
        values.AddRange(members.Select(member => member.Values));
    }
}
