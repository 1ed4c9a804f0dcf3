namespace PackLab.IO.Lists;

/// <summary>The four columns of <see cref="Container.Axles"/>: the place and the limit of each axle.</summary>
internal sealed class AxlesField() : RuleField<Container>("axles", "")
{
    private static readonly string[]
        Fronts = ["frontaxle", "vorderachse", "essieuavant", "ejedelantero"],
        Rears = ["rearaxle", "hinterachse", "essieuarriere", "ejetrasero"],
        Places = ["x", "position", "posicion"],
        Limits = "maxload loadmax load limit loadlimit payload maxpayload maxlast nutzlast chargemax cargamax"
            .Split(' ');

    private static readonly string[] Parts =
        ["front axle x", "front axle max load", "rear axle x", "rear axle max load"];

    public override bool IsOneColumn => false;

    /// <summary>Which of the <see cref="Parts"/> a heading names.</summary>
    public override int? Rank(Heading heading)
    {
        string text = Heading.Key(string.Concat(heading.Parts.Where(word => Measure.UnitNamed(word) is null)));
        if (Array.Find([.. Fronts, .. Rears], text.Contains) is not { } axle) return null;
        int first = Fronts.Contains(axle) ? 0 : 2;
        string rest = text.Replace(axle, "");
        return Places.Contains(rest) ? first : Limits.Contains(rest) ? first + 1 : null;
    }

    public override (IEnumerable<Container> Rows, string Meaning) Read(RuleColumn column, Container[] rows)
    {
        column.Companions.AddRange(column.Others.Where(other => Rank(other.Heading) is not null));
        RuleColumn[] parts = [.. column.Companions.Append(column).OrderBy(one => Rank(one.Heading))];
        if (!parts.Select(one => Rank(one.Heading)).SequenceEqual([0, 1, 2, 3]))
        {
            throw new InputException($"axles need one column each of {CellLine.Quoted(Parts)}.");
        }

        // A list without a payload has no other weight to state the unit.
        var table = column.Table;
        var units = table.Layout.Fields.Any(field => field.Measure == Measure.Weight && table[field] is not null)
            ? table.Units
            : table.Units with { Weight = table.Units.Weight ?? WeightUnit(parts[1]) ?? WeightUnit(parts[3]) };
        double?[][] values =
        [
            .. parts.Select((part, at) => at % 2 == 0
                ? Amounts(part, Measure.Length, units.Length, least: -Validation.MaxLength)
                : Amounts(part, Measure.Weight, units.Weight, least: 0)),
        ];
        Container[] changed = [.. rows.Select((container, row) => container with { Axles = Axles(row) })];
        table.Units = units;
        return (
            changed,
            "x runs from the front wall to the door, and a limit is for the load alone, without the empty vehicle.");

        Axle[] Axles(int row) => (values[0][row], values[1][row], values[2][row], values[3][row]) switch
        {
            (null, null, null, null) => [],
            ({ } front, { } frontMost, { } rear, { } rearMost) => front + Precision.Slack < rear
                ? [new(front, frontMost), new(rear, rearMost)]
                : throw parts[2].Unfit(row, "is not behind the front axle. Before the front wall, x is negative"),
            _ => throw new InputException($"{column.Entries[row].Place} has only some of the four numbers."),
        };
    }

    private static string? WeightUnit(RuleColumn column) => column.Numbers()
        .Select((number, row) => number is (_, var own) ? UnitOf(column, row, own, Measure.Weight) : null)
        .FirstOrDefault(Measure.Weight.Has);

    private static double?[] Amounts(RuleColumn column, Measure measure, string? unit, double least)
    {
        var numbers = column.Numbers();
        return [.. numbers.Select((number, row) => number is var (value, own) ? Amount(value, own, row) : null)];

        double? Amount(double written, string? own, int row)
        {
            string? from = UnitOf(column, row, own, measure);
            if (from is not null && !measure.Has(from)) throw column.Unfit(row, $"cannot be in {from}");
            if (from is not null && unit is null)
            {
                throw column.Unfit(row, $"is in {from}, while the list's other {measure.Name}s state no unit");
            }

            double value = measure.Convert(written, from, unit);
            return value >= least && value <= measure.Most
                ? value
                : throw column.Unfit(row, $"is not from {Text.Of(least)} to {Text.Of(measure.Most)}");
        }
    }

    private static string? UnitOf(RuleColumn column, int row, string? own, Measure measure) =>
        column.Table.Notation.UnitOf(new(null, null, own), measure, column.Entries[row].Row, column.Column.Index);
}
