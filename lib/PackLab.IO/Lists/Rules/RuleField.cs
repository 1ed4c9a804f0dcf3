namespace PackLab.IO.Lists;

/// <summary>
/// A rule that a column can add to a list's rows. Unlike a plain <see cref="Field"/>, it has no say in how the rest of
/// the list is read, and a column that does not fit it is passed over.
/// </summary>
/// <typeparam name="T">What a row makes.</typeparam>
/// <param name="name">What notes and <c>--ignore-column</c> call it.</param>
/// <param name="headings">Its headings, as <see cref="Heading.Topic"/> reduces them. The earlier wins.</param>
internal abstract class RuleField<T>(string name, string headings)
{
    public string Name => name;

    /// <summary>Whether several columns may each add to it.</summary>
    public virtual bool MayRepeat => false;

    protected string[] Headings { get; } = headings.Split(' ');

    /// <summary>How well a heading names it, 0 being best, or null if it does not.</summary>
    public virtual int? Rank(Heading heading) => Array.IndexOf(Headings, heading.Topic) is >= 0 and int at ? at : null;

    /// <summary>The rows with the rule added, and what the rule then asks, to follow a colon in a note.</summary>
    /// <exception cref="InputException">The column does not fit. The message is the cause.</exception>
    public abstract (IEnumerable<T> Rows, string Meaning) Read(RuleColumn column, T[] rows);
}
