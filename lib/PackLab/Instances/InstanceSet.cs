using System.Collections;

namespace PackLab;

/// <summary>Instances that say where they come from: a <see cref="DataFolder"/>, or else a generator.</summary>
public sealed class InstanceSet : IReadOnlyList<Problem>
{
    private readonly Problem[] problems;

    internal InstanceSet(IEnumerable<Problem> problems, string source, bool isLookAlike) =>
        (this.problems, Source, IsLookAlike) = ([.. problems], source, isLookAlike);

    /// <summary>What they are, in words for a table's caption.</summary>
    public string Source { get; }

    /// <summary>True if generated boxes stand in for data that is not at hand.</summary>
    public bool IsLookAlike { get; }

    /// <inheritdoc/>
    public int Count => problems.Length;

    /// <inheritdoc/>
    public Problem this[int index] => problems[index];

    /// <inheritdoc/>
    public IEnumerator<Problem> GetEnumerator() => problems.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
