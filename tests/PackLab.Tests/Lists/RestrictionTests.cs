using static PackLab.Tests.Lists.Written;

namespace PackLab.Tests.Lists;

public sealed class RestrictionTests
{
    [Theory]
    [InlineData("Stackable (yes/no)", "no", "yes")]
    [InlineData("Stackable", "non-stackable", "stackable")]
    [InlineData("Not stackable", "non-stackable", "stackable")]
    [InlineData("Non-stack", "X", "")]
    [InlineData("Stacking", "not allowed", "allowed")]
    [InlineData("Top load only", "Y", "N")]
    [InlineData("Stapelverbot", "x", "")]
    [InlineData("Gerbable (O/N)", "N", "O")]
    [InlineData("Staplingsbar", "Nej", "Ja")]
    [InlineData("是否可堆叠", "否", "是")]
    [InlineData("Fragile;Do not stack", "no;yes", "no;no")]
    [InlineData("Max stack", "1", "4")]
    [InlineData("Max tiers high", "1", "4")]
    [InlineData("Remarks", "Keep dry, do not double stack!", "Not fragile, stackable")]
    [InlineData("Stacking ban", "Y", "N")]
    [InlineData("Can't stack", "x", "")]
    [InlineData("Remarks", "mustn't be stacked", "Stackable non-hazardous")]
    [InlineData("Remarks", "Stackable (no)", "Fragile: N")]
    [InlineData("Remarks", "Stackable - No", "non hazardous stackable")]
    [InlineData("Handling", "DNS", "KD")]
    [InlineData("Notes", "Nothing on top", "Do not stack more than 3 high")]
    [InlineData("Hinweis", "nicht überstapeln", "stapelbar")]
    [InlineData("Description", "Pump (non-stackable)", "Non-stackable chairs")]
    [InlineData("Description", "FRAGILE", "")]
    [InlineData("Province", "fragile", "NS")]
    [InlineData("Tags", "sale, fragile", "sale")]
    [InlineData("Code", "Z/K", "K | Key: Z = do not stack, K = keep dry")]
    [InlineData("Class", "C", "D | C - fragile. D - stackable")]
    [InlineData("Mark", "DNS", "- | DNS: do not stack")]
    [InlineData("Handling", "DNS", " | DNS = do not stack, TSU = this side up")]
    public void Only_the_first_bears_nothing(string headings, string a, string b) =>
        Assert.Equal([true, false], Read(Two(headings, a, b)).Boxes.Select(box => box.Fragile));

    [Theory]
    [InlineData("Keep upright?", "yes", "no")]
    [InlineData("TWU", "X", "")]
    [InlineData("Do not tilt", "x", "")]
    [InlineData("Remarks", "THIS SIDE UP", "No need to keep upright")]
    [InlineData("Remarks", "do not drop keep upright", "may be tilted")]
    [InlineData("Posición", "Siempre de pie", "Indiferente")]
    [InlineData("Marks", "THIS SIDE UP", "ACME")]
    [InlineData("Consignes", "haut/bas", "")]
    [InlineData("Observações", "não empilhar - este lado para cima", "")]
    [InlineData("Description", "Lamp **", "Panel 6*6 * | * Keep dry | ** This side up")]
    public void Only_the_first_stays_upright(string headings, string a, string b) =>
        Assert.Equal([Sides.Height, Sides.All], Read(Two(headings, a, b)).Boxes.Select(box => box.Vertical));

    [Fact]
    public void A_tag_that_restricts_is_still_a_tag() =>
        Assert.Equal(["fragile", "sale"], Read(Two("Tags", "sale, fragile", "sale")).Boxes[0].Tags);

    [Theory]
    [InlineData("1", "4", 27)]
    [InlineData("0", "4", 36)]
    public void A_limit_on_a_stack_becomes_a_load(string a, string b, double load) =>
        Assert.Equal(load, Read(Two("Max layers stacked", a, b)).Boxes[1].MaxLoad);

    [Fact]
    public void A_weight_on_top_is_the_most_that_a_box_bears() =>
        Assert.Equal([0, 150], Read(Two("Permitted top load (kg)", "0", "150")).Boxes.Select(box => box.MaxLoad));

    [Theory]
    [InlineData("All cargo is non-stackable", true)]
    [InlineData("Stackable:;No", true)]
    [InlineData("Stackable:;Yes", false)]
    [InlineData("Stackable = no", true)]
    [InlineData("NB: do not stack", true)]
    [InlineData("DNS = do not stack", false)]
    [InlineData("Fragile - handle with care", false)]
    public void A_footer_may_speak_for_all(string footer, bool isFragile) =>
        Assert.All(Read(Two("Colour", "red", $"blue | {footer}")).Boxes, box => Assert.Equal(isFragile, box.Fragile));

    [Theory]
    [InlineData("Colour", "red", "blue | Item 2 is not stackable", "it is unclear of which boxes")]
    [InlineData("Colour", "red | Non-stackable goods", "blue", "it is unclear of which boxes")]
    [InlineData("Packing", "Crate", "Carton | All crates must be kept upright", "it is unclear of which boxes")]
    [InlineData("Colour", "red", "blue | red = do not stack", "it is unclear of which boxes")]
    [InlineData("Zone;Class", "Z;K", "K;Z | Z = do not stack", "it is unclear of which boxes")]
    [InlineData("Fragile / stackable", "yes", "no", "it is unclear what yes means")]
    [InlineData("Stacking kielto", "yes", "no", "it is unclear what yes means")]
    [InlineData("Top load", "yes", "no", "it is unclear what yes means")]
    [InlineData("Stackable", "✓", "x", "may mean no")]
    [InlineData("Stackable", "ask", "no", "must be yes or no, not 'ask'")]
    public void A_restriction_that_stays_unclear_is_refused(string headings, string a, string b, string cause) =>
        Assert.Contains(cause, Refusal(Two(headings, a, b)));

    [Theory]
    [InlineData(
        "Remarks", "ei saa kallistaa", "", "words such as 'ei saa kallistaa' in line 2 were not read as a restriction")]
    [InlineData("Remarks", "Do not stack, ei saa kallistaa", "", "words such as 'ei saa kallistaa' in line 2")]
    [InlineData("Kallistettava", "yes", "no", "'Kallistettava' as yes or no to an unknown question")]
    [InlineData("Stacking height (cm)", "180", "200", "'Stacking height (cm)' as a limit that is not understood")]
    [InlineData("Hazardous", "yes", "no", "'Hazardous' as a restriction")]
    public void A_restriction_that_is_not_read_is_never_only_unused(string headings, string a, string b, string note) =>
        Assert.Contains(note, Read(Two(headings, a, b)).ToString());

    private static string Two(string headings, string a, string b) =>
        $"SKU;Qty;Size (cm);kg each;{headings} | A;5;60x40x30;12;{a} | B;2;50x40x40;9;{b}";
}
