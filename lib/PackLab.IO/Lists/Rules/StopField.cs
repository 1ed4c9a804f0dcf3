using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>The column of <see cref="Box.Stop"/>.</summary>
internal sealed partial class StopField() : RuleField<Box>("stop", $"{Plain} {AlsoReferences} {Undirected}")
{
    // A larger number is a postcode, a time or a customer.
    private const int LastStop = 999;

    private const string
        Plain = "stop stoporder stopsequence stopseq deliverystop drop droporder dropsequence dropseq dropoff "
            + "unloadingorder unloadorder unloadingsequence unloadsequence deliverysequence deliveryseq stopp "
            + "entladereihenfolge abladereihenfolge lieferreihenfolge arret ordredechargement parada ordendescarga",

        // A delivery order is also a document, and these have numbers of their own.
        AlsoReferences = "deliveryorder entladestelle abladestelle ordrelivraison ordenentrega",
        Undirected = "sequence seq loadingorder loadorder loadingsequence loadsequence reihenfolge ladereihenfolge "
            + "ordrechargement ordencarga secuencia";

    public override (IEnumerable<Box> Rows, string Meaning) Read(RuleColumn column, Box[] rows)
    {
        if (column.Heading.IsAbout(Undirected))
        {
            throw new InputException(
                "it does not say that it is the order of unloading. If 1 is unloaded first, head it 'stop'.");
        }

        int?[] stops = column.WholeNumbers(1, LastStop, Number);
        if (stops.Where((_, row) => rows[row].Quantity > 0).Distinct().Count() == 1)
        {
            throw new InputException("it is the same in every row, so it puts nothing in order.");
        }

        if (column.Heading.IsAbout(AlsoReferences) && (stops.Min() != 1 || column.Heading.IsNumbered))
        {
            throw new InputException(
                "its numbers may be references. If they are the order of unloading, head it 'stop'.");
        }

        return (
            rows.Zip(stops, (box, stop) => box with { Stop = stop }),
            "a lower stop is unloaded earlier, and no box of a later one may block it."
                + column.Blanks("where a box stays to the end"));
    }

    private static Cell Number(Cell cell) =>
        Worded().Match(cell.Text) is { Success: true } match ? new(match.Groups[1].Value) : cell;

    [GeneratedRegex(@"^(?:stopp?|drop|arr[eê]t|parada)?\s*#?([0-9]+)(?:st|nd|rd|th)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Worded();
}
