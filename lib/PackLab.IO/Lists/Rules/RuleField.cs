namespace PackLab.IO.Lists;

/// <summary>
/// A rule that a column can add to a list's rows. Unlike a plain <see cref="Field"/>, it has no say in how the rest of
/// the list is read, and a column that does not fit it is passed over.
/// </summary>
/// <param name="name">What notes and <c>--ignore-column</c> call it.</param>
/// <param name="headings">Its headings, as <see cref="Heading.Topic"/> reduces them. The earlier wins.</param>
internal abstract class RuleField(string name, string headings)
{
    public string Name => name;

    /// <summary>Whether several columns may each add to it.</summary>
    public virtual bool MayRepeat => false;

    /// <summary>
    /// Whether one column holds all of it, whatever its heading, so that a user can name that column.
    /// </summary>
    public virtual bool IsOneColumn => true;

    protected string[] Headings { get; } = headings.Split(' ');

    /// <summary>How well a heading names it, 0 being best, or null if it does not.</summary>
    public virtual int? Rank(Heading heading) => Array.IndexOf(Headings, heading.Topic) is >= 0 and int at ? at : null;

    /// <summary>The heading that leaves no doubt, for a column that the user has named.</summary>
    public virtual Heading Plainest(Heading own) => new(Headings[0]);
}

/// <inheritdoc/>
/// <typeparam name="T">What a row makes.</typeparam>
internal abstract class RuleField<T>(string name, string headings) : RuleField(name, headings)
{
    /// <summary>The rows with the rule added, and what the rule then asks, to follow a colon in a note.</summary>
    /// <exception cref="InputException">The column does not fit. The message is the cause.</exception>
    public abstract (IEnumerable<T> Rows, string Meaning) Read(RuleColumn column, T[] rows);
}
