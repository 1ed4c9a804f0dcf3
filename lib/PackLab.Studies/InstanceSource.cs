using System.Globalization;
using System.Text.RegularExpressions;

namespace PackLab.Studies;

/// <summary>Problems by the words that name them in a study or a tuning: built-in names and files.</summary>
internal static partial class InstanceSource
{
    private const int LongestRange = 100_000;

    /// <summary>
    /// The problems of <c>BR5/1</c>, <c>BR5/1..10</c>, <c>van.json</c>, <c>thpack8.txt</c> or <c>thpack8.txt#3</c>.
    /// A file, looked for from the folder, wins over a built-in name.
    /// </summary>
    public static IReadOnlyList<Problem> Find(string name, string folder = "")
    {
        string path = Path.Combine(folder, name);
        if (File.Exists(path)) return Read(path);
        if (Range().Match(name) is { Success: true } range)
        {
            var (first, last) = (Number(range.Groups["first"]), Number(range.Groups["last"]));
            return first <= last && last - first < LongestRange
                ? [.. Enumerable.Range(first, last - first + 1)
                    .SelectMany(at => Find(range.Result($"${{before}}{Text.Of(at)}${{after}}"), folder))]
                : throw new InputException($"{name}: a range must rise, and by less than {LongestRange}.");
        }

        if (Member().Match(path) is { Success: true } member && File.Exists(member.Groups["file"].Value))
        {
            var all = Read(member.Groups["file"].Value);
            return [all.ElementAtOrDefault(Number(member.Groups["number"]) - 1)
                ?? throw new InputException($"{name}: the file's instances count from 1 to {all.Count}.")];
        }

        return [Instances.Find(name) ?? throw new InputException(
            $"{name}: there is no such file, and it is not a built-in name ({Instances.Names}).")];
    }

    /// <summary>The problems in a text of any format but a list's. The goal is that of an OR-Library file.</summary>
    public static (IReadOnlyList<Problem> Problems, InstanceFormat Format) Parse(
        string path, string text, Objective goal)
    {
        return text.AsSpan().TrimStart() switch
        {
            _ when LibeFile.Recognises(text) => One(LibeFile.Parse(text)),
            _ when MartelloPisingerVigoFile.Recognises(text) =>
                (OrLibraryFile.NamedAfter(path, MartelloPisingerVigoFile.Parse(text)), InstanceFormat.Class),
            _ when ElhedhliFile.Recognises(text) => One(ElhedhliFile.Parse(text)),
            _ when AirCargoFile.Recognises(text) => One(AirCargoFile.Parse(text)),
            [>= '0' and <= '9', ..] =>
                (OrLibraryFile.NamedAfter(path, OrLibraryFile.Parse(text, goal)), InstanceFormat.OrLibrary),
            [var first, ..] when char.IsLetter(first) => throw new InputException(
                "this is in no format that packlab reads. A box list needs the headings length, width and height."),
            _ => One(ProblemFile.Parse(text)),
        };

        (Problem[], InstanceFormat) One(Problem one) => ([ProblemFile.NamedAfter(path, one)], InstanceFormat.Single);
    }

    private static IReadOnlyList<Problem> Read(string path) => KnapsackFile.HasExtension(path)
        ? [KnapsackFile.Read(path)]
        : TextFile.Read(path, text => Parse(path, text, Objective.Load).Problems);

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<before>.*?)(?<![0-9])(?<first>[0-9]{1,9})\.\.(?<last>[0-9]{1,9})(?![0-9])(?<after>.*)$")]
    private static partial Regex Range();

    [GeneratedRegex("^(?<file>.+)#(?<number>[0-9]{1,9})$")]
    private static partial Regex Member();
}

/// <summary>Whether a file holds one problem or several, and of which kind.</summary>
internal enum InstanceFormat { Single, Class, OrLibrary }
