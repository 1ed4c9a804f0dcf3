namespace PackLab.IO.Lists;

/// <summary>Knows a container's cost and count under longer headings, such as <c>Cost per day</c>.</summary>
internal static class FleetHeadings
{
    private static readonly HashSet<string>
        Costs = Set(
            "cost costs price rate fee charge rent rental hire kosten preis miete cout prix coste costo precio"),
        OfOneUse = Set(
            "fixed flat daily day trip tour run use shift dispatch load rental hire freight transport shipping usage "
            + "tag fahrt fixe jour fijo dia viaje eur usd gbp chf"),
        Availability = Set("available availability avail stock hand owned verfugbar verfugbare disponible disponibles"),
        Counts = Set("number no num nr count qty quantity max maximum total how many anzahl nombre numero cantidad"),

        // Pallets and boxes are left out, since a vehicle's row may say how many of those it holds.
        Containers = Set(
            "vehicle vehicles truck trucks van vans lorry lorries container containers bin bins unit units fleet "
            + "fahrzeug fahrzeuge vehicule vehicules vehiculo vehiculos"),
        Links = Set("per of in on a each pro je par por de");

    /// <summary>Whether it is the price of using one container. That of a kilometre or a tonne is not.</summary>
    public static bool IsCost(Heading heading) =>
        WordsOf(heading) is var words && words.Exists(Costs.Contains)
        && words.TrueForAll(word => Costs.Contains(word) || OfOneUse.Contains(word) || Containers.Contains(word));

    /// <summary>Whether it is the number to be had, unlike <c>Vehicle number</c> or <c>Available area</c>.</summary>
    public static bool IsCount(Heading heading) =>
        WordsOf(heading) is var words && (words.Exists(Availability.Contains) || heading.Says(Term.Quantity))
        && words.TrueForAll(word => Availability.Contains(word) || Counts.Contains(word) || Containers.Contains(word));

    private static List<string> WordsOf(Heading heading) =>
        [.. heading.Parts.Select(Heading.Fold).Where(word => !Links.Contains(word))];

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
