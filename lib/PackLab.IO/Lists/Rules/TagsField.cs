using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>The columns of <see cref="Box.Tags"/>. A list may have one of its own words and one of classes.</summary>
internal sealed partial class TagsField() : RuleField<Box>("tags", $"tags tag segregationgroup {Classes}")
{
    private const int MostNamed = 8;

    private const string Classes = "hazardclass hazmatclass dgclass dangerousgoodsclass imoclass imdgclass adrclass "
        + "unclass gefahrgutklasse gefahrklasse gefahrenklasse adrklasse classedanger classeadr clasepeligro claseadr";

    public override bool MayRepeat => true;

    public override (IEnumerable<Box> Rows, string Meaning) Read(RuleColumn column, Box[] rows)
    {
        var spellings = new Spellings();
        foreach (string tag in rows.SelectMany(box => box.Tags)) spellings.First(tag);
        Func<string, IEnumerable<string>> split = column.Heading.IsAbout(Classes) ? HazardClasses : Names;
        string[][] tags =
            [.. column.Cells.Select(cell => cell.IsBlank ? [] : split(cell.Text).Select(spellings.First).ToArray())];
        string[] all = [.. tags.SelectMany(some => some).Distinct()];
        if (all.Length == 0) throw new InputException("it names no tag.");

        return (
            rows.Zip(tags, (box, more) => box with { Tags = [.. box.Tags.Union(more).Order(StringComparer.Ordinal)] }),
            $"it names {CellLine.Quoted(all.Take(MostNamed))}{(all.Length > MostNamed ? ", …" : "")}. Tags are kept "
                + "apart only where --separate says so.");
    }

    private static string[] Names(string text) =>
        text.Split([',', ';', '|', '/', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A class may have others behind it, as in <c>3 (6.1)</c>, and a spreadsheet may spell it 3.0.</summary>
    private static IEnumerable<string> HazardClasses(string text) =>
        from name in Names(Division().Replace(Whole().Replace(text, "$1"), "$1.$2").Replace('(', ',').Replace(')', ',')
            .Replace('+', ','))
        where Words.Flag(name, "") != false
        select name;

    // With a decimal comma, 5,1 is the division 5.1. No class has a division 8, so 3,8 is two classes.
    [GeneratedRegex(@"(?<![0-9.])(1(?=,[1-6])|[24](?=,[1-3])|[56](?=,[12])),([1-6])(?![0-9.])")]
    private static partial Regex Division();

    [GeneratedRegex(@"^([0-9])[.,]0+$")]
    private static partial Regex Whole();
}
