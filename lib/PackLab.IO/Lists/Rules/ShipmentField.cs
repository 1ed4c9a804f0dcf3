using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>The column of <see cref="Box.Shipment"/>.</summary>
internal sealed partial class ShipmentField() : RuleField<Box>("shipment", $"{Demands} {Names} {Orders}")
{
    private const string
        Demands = "keeptogether shiptogether loadtogether zusammenhalten garderensemble mantenerjuntos",
        Names = "shipment consignment sendung sendungs sendungsnummer sendungsnr envoi expedition envio expedicion",
        Orders = "order po purchaseorder salesorder auftrag auftrags auftragsnummer auftragsnr commande pedido",
        Remedy = "head it 'keep together'.";

    private static readonly string[]
        Unknown = ["", "tba", "tbc", "tbd"],
        Modes = "air sea ocean road rail truck courier parcel express standard economy fcl lcl ftl ltl".Split(' ');

    public override (IEnumerable<Box> Rows, string Meaning) Read(RuleColumn column, Box[] rows)
    {
        if (column.Heading.IsAbout(Orders))
        {
            throw new InputException($"an order may fill several containers. To keep each in one, {Remedy}");
        }

        RequireNames(column);
        var spellings = new Spellings();
        string?[] names =
        [
            .. column.Cells.Select(cell =>
                cell.IsBlank || Unknown.Contains(Heading.Key(cell.Text)) ? null : spellings.First(cell.Text)),
        ];
        string?[] distinct = [.. names.Where((_, row) => rows[row].Quantity > 0).Distinct()];
        if (distinct is [null]) throw new InputException("it names no shipment.");
        if (distinct.Length == 1 && !column.Heading.IsAbout(Demands))
        {
            throw new InputException(
                $"it is the same in every row, which would force all boxes into one container. If so meant, {Remedy}");
        }

        string shipments = Text.Count(distinct.Count(name => name is not null), "shipment", "shipments");
        return (
            rows.Zip(names, (box, name) => box with { Shipment = name }),
            $"there {(shipments.EndsWith('s') ? "are" : "is")} {shipments}, and none may be split among containers."
                + column.Blanks("where a box belongs to none"));
    }

    /// <summary>A column headed 'Shipment' may as well say whether, when or how the goods are shipped.</summary>
    private static void RequireNames(RuleColumn column)
    {
        // Shipments may be called 1, X or Y, each of which is also a yes.
        if (column.Texts.All(text => Words.Flag(text, "") is not null)
            && column.Texts.Any(text => Words.Flag(text, "") == false || text.Count(char.IsLetter) > 1))
        {
            throw new InputException("it holds yes or no. Give the boxes that belong together the same name.");
        }

        if (!column.Heading.IsAbout(Demands)
            && column.Texts.All(text => Date().IsMatch(text) || Modes.Contains(Heading.Key(text))))
        {
            throw new InputException($"it holds dates or ways to ship. If they name shipments, {Remedy}");
        }
    }

    [GeneratedRegex(@"^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/. ])(?:\d\d?|\p{L}{3})\2\d\d(?:\d\d)?)(?:[ T].*)?$")]
    private static partial Regex Date();
}
