namespace PackLab.IO.Lists;

/// <summary>The column of <see cref="Box.MinQuantity"/>: yes for all of a row's copies, or their number.</summary>
internal sealed class MustShipField() : RuleField<Box>("must ship", $"{Either} {Counts} {FlagsOnly} {Priorities}")
{
    private const string
        Either = "mustship mustgo mustload mustpack mustbeshipped mustbeloaded mustbepacked mussmit",
        Counts = "minquantity minqty minimumquantity minimumqty mustshipquantity mustshipqty pflichtmenge "
            + "quantiteobligatoire cantidadobligatoria",

        // A number under 'Required' is more likely the quantity that was ordered.
        FlagsOnly = "mandatory required pflicht obligatoire obligatorio",
        Priorities = "priority prio prioritat prioritaet priorite prioridad",
        When = "even where others stay out, as with --objectives load.";

    private static readonly string[]
        Must = "must mustship mustgo mandatory required muss pflicht obligatoire obligatorio".Split(' '),
        May = "optional may filler kann facultatif optionnel opcional".Split(' ');

    public override (IEnumerable<Box> Rows, string Meaning) Read(RuleColumn column, Box[] rows)
    {
        // Ranks such as 1, 2, 3 or high, low say what to prefer, and not what must go.
        if (column.Heading.IsAbout(Priorities) && column.Texts.Any(text => Word(text) is null))
        {
            throw new InputException(
                "a priority does not say which boxes must go. Mark those with yes in a column 'must ship', or give "
                + "each box a 'value'.");
        }

        bool?[] flags = [.. column.Cells.Select(cell => Word(cell.Text) ?? Words.Flag(cell.Text, Name))];
        int other = Enumerable.Range(0, rows.Length)
            .FirstOrDefault(row => flags[row] is null && !column.Cells[row].IsBlank, -1);
        if (other >= 0 && column.Heading.IsAbout(FlagsOnly)) throw column.Unfit(other, "is not yes or no");

        // 1 is a yes, unless the heading or another number shows that the column counts.
        return other >= 0 || column.Heading.IsAbout(Counts)
            ? (Counted(column, rows, flags), $"at least that many of a row's boxes are packed, {When}")
            : (rows.Zip(flags, (box, must) => box with { MinQuantity = must == true ? box.Quantity : 0 }),
                $"all the boxes of a row marked yes or 1 are packed, {When}");
    }

    private static Box[] Counted(RuleColumn column, Box[] rows, bool?[] flags)
    {
        int?[] counts = column.WholeNumbers(0, Validation.MaxBoxes, cell => IsWord(cell) ? new("0") : cell);
        return
        [
            .. rows.Select((box, row) =>
                flags[row] == true && IsWord(column.Cells[row]) ? box with { MinQuantity = box.Quantity }
                : counts[row] > box.Quantity ? throw column.Unfit(row, $"is more than its quantity, {box.Quantity}")
                : box with { MinQuantity = counts[row] ?? 0 }),
        ];

        static bool IsWord(Cell cell) =>
            !cell.Text.Any(char.IsDigit) && (Word(cell.Text) ?? Words.Flag(cell.Text, "")) is not null;
    }

    private static bool? Word(string text) =>
        Heading.Key(text) is var word && Must.Contains(word) ? true : May.Contains(word) ? false : null;
}
