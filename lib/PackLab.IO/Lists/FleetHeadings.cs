namespace PackLab.IO.Lists;

/// <summary>Knows a container's name, cost and count under headings of the user's own.</summary>
internal static class FleetHeadings
{
    private static readonly HashSet<string>
        Costs = Set(
            "costs fee charge charges rent rental hire tariff tarif tarifa tariffa tarief postage kosten miete porto "
            + "tagessatz pauschale cout coste costo custo koszt kostnad"),
        OtherMoney = Set(
            "value wert valeur valor valore waarde insured insurance max maximum limit deposit surcharge extra fuel "
            + "toll overtime hourly hour mileage mile km"),
        OneUse = Set(
            "day trip tour run route round use shift job delivery dispatch load shipment box carton piece tag fahrt "
            + "einsatz stuck karton jour tournee trajet dia viaje giorno viaggio dag rit"),
        Availability = Set(
            "available availability avail stock inventory hand owned own have fleet service depot yard verfugbar "
            + "verfugbare vorhanden bestand lager lagerbestand vorrat vorratig fuhrpark flotte parc flota frota flotta "
            + "disponible disponibles dispo existencias disponibili disponibilita giacenza disponiveis estoque "
            + "beschikbaar voorraad dostepne tillgangliga"),
        Numbers = Set("number no num nr nummer numero"),
        Counts = Set("count qty quantity size max maximum total how many anzahl nombre cantidad aantal today"),

        // Pallets and boxes are left out, since a vehicle's row may say how many of those it holds.
        Containers = Set(
            "vehicle vehicles truck trucks van vans lorry lorries trailer trailers container containers bin bins unit "
            + "units fahrzeug fahrzeuge vehicule vehicules camion camions vehiculo vehiculos camiones veicoli mezzi "
            + "voertuigen"),
        Links = Set("of in on at the our we i a im auf en de di op");

    /// <summary>Whether it leads the list or says that it names, and no two of its cells are alike.</summary>
    public static bool IsName(ListColumn column, int rows) =>
        !column.HasNumbers && (column.Index == 0 || column.Says(Term.Name))
        && column.Filled.Select(cell => cell.Text).Distinct().Count() == rows;

    /// <summary>Whether it is the price of using one container. That of a kilometre or a tonne is not.</summary>
    public static bool IsCost(ListColumn column)
    {
        var words = WordsOf(column);
        bool isMoney = column.Says(Term.Money) || words.Exists(Costs.Contains) || column.Heading.Text.Any(IsCurrency);
        var all = column.Heading.Words;
        return column.HasNumbers && isMoney && !words.Exists(OtherMoney.Contains)
            && column.Heading.Unit is null or "in" && !column.Says(Term.Volume | Term.Weight)
            && all.Zip(all.Skip(1)).All(two => !IsPer(two.First) || IsOneUse(two.Second.Text));

        static bool IsCurrency(char sign) => sign is '€' or '£' or '$' or '¥';

        static bool IsPer(Word word) => word.Has(Term.Per) || word.Text == "/";

        static bool IsOneUse(string word) => OneUse.Contains(word) || Containers.Contains(word);
    }

    /// <summary>Whether it is the number to be had, unlike <c>Fleet number</c> or <c>Available area</c>.</summary>
    public static bool IsCount(ListColumn column) =>
        column.HasNumbers && WordsOf(column) is [.., var last] words && !Numbers.Contains(last)
        && (words.Exists(Availability.Contains) || column.Says(Term.Quantity) || words is ["vehicles" or "trucks"])
        && words.TrueForAll(word => Availability.Contains(word) || Numbers.Contains(word) || Counts.Contains(word)
            || Containers.Contains(word) || (last is "stock" && word is "boxes" or "cartons" or "pallets"));

    private static List<string> WordsOf(ListColumn column) =>
        [.. column.Heading.Parts.Select(Heading.Fold).Where(word => !Links.Contains(word))];

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
