namespace PackLab;

/// <summary>Reads and writes problems as JSON, in the format <c>packlab-problem/1</c>.</summary>
/// <remarks>
/// A file may be in UTF-8, UTF-16 or UTF-32, and one in a legacy code page is refused at its first line that is not
/// ASCII. Comments, trailing commas and <c>null</c> for an optional field are allowed, although the schemas and other
/// tools may not allow them. A repeated field, a value of the wrong type, and a missing or newer <c>format</c> are
/// refused. A file is written beside its place and then renamed, so a failed write leaves the earlier file whole. All
/// of this also holds for <see cref="PlanFile"/> and <see cref="FrontFile"/>.
/// </remarks>
public static class ProblemFile
{
    internal const string Format = "packlab-problem/1";

    /// <summary>Reads a file. A problem without a name takes the file's, less its extension.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not a well-formed problem.</exception>
    public static Problem Read(string path) => NamedAfter(path, TextFile.Read(path, Parse));

    /// <summary>Reads the text of a file. A field that it does not know is refused.</summary>
    /// <exception cref="InputException">The text is not a well-formed problem.</exception>
    public static Problem Parse(string json) => ProblemReader.Read(JsonField.Parse(json)).Validated();

    /// <summary>The text of a file, without the fields at their defaults. Equal problems give equal text.</summary>
    /// <exception cref="InputException">
    /// The problem is not well formed, or has a rule or an objective of your own.
    /// </exception>
    public static string ToJson(Problem problem) => JsonOutput.Layout(ProblemWriter.Write(problem.Validated()));

    /// <summary>Writes a file, whole or not at all.</summary>
    /// <exception cref="InputException">As <see cref="ToJson"/>, or the file cannot be written.</exception>
    public static void Write(string path, Problem problem) => AtomicFile.Write(path, ToJson(problem));

    internal static Problem NamedAfter(string path, Problem problem) =>
        problem.Name == "" ? problem with { Name = Path.GetFileNameWithoutExtension(path) } : problem;
}
