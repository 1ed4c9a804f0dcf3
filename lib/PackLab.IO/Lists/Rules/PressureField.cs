using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>The column of <see cref="Box.MaxPressure"/>, which it gives in the list's own units.</summary>
internal sealed partial class PressureField() : RuleField<Box>(
    "max pressure",
    "maxpressure maximumpressure maxtoppressure maxstackpressure maxstackingpressure pressurelimit "
    + "loadbearingstrength bearingstrength maxflachenlast maxflaechenlast flachenlast flaechenlast maxstapeldruck "
    + "stapeldruck maxdruck pressionmaximale pressionmax presionmaxima presionmax")
{
    // No conversion takes this beyond what a decimal holds or a problem allows.
    private const double Most = 1e12;

    /// <summary>The unit follows the name, and has too many spellings to be left out of the heading first.</summary>
    public override int? Rank(Heading heading)
    {
        string key = Heading.Key(heading.Text);
        int at = Array.FindIndex(Headings, name => key.StartsWith(name, StringComparison.Ordinal));
        return at >= 0 ? at : null;
    }

    public override Heading Plainest(Heading own)
    {
        var units = own.Layers.Concat(own.Text.Split('(', '[')).Where(text => PressureUnit.Named(text) is not null);
        return new($"{Name} {units.LastOrDefault()}");
    }

    public override (IEnumerable<Box> Rows, string Meaning) Read(RuleColumn column, Box[] rows)
    {
        var units = column.Table.Units;
        var (own, stated) = (PressureUnit.Of(units), StatedUnits(column));
        var numbers = column.Numbers(cell => Split(cell).Number);
        double?[] limits = [.. numbers.Select(Limit)];
        if (limits.All(limit => limit == 0))
        {
            throw new InputException("it is 0 in every row. If nothing may be stacked, give --single-layer.");
        }

        string unit = own is null ? "the list's weight on a square of its length" : $"{units.Weight}/{units.Length}²";
        bool hasBare = limits.Where((_, row) => stated[row] is null).Any(limit => limit is not null);
        return (
            rows.Zip(limits, (box, limit) => limit is { } most ? box with { MaxPressure = most } : box),
            "the top of a box bears at most that weight for each unit of area."
                + (hasBare ? $" Numbers without a unit were taken as {unit}." : "")
                + (limits.Contains(0) ? " A box with 0 bears nothing." : "")
                + column.Blanks("where a box has no limit")
                + (limits.Any(limit => limit is > 0 and < 100 * Precision.Slack)
                    ? $" In {unit} a limit is so small that it may be exceeded by over 1%: give a larger --unit."
                    : ""));

        double? Limit((double Value, string? Unit)? number, int row) => number switch
        {
            null => null,
            not ( >= 0 and <= Most, null) => throw column.Unfit(row, "is not a pressure"),
            var (value, _) => stated[row] is not { } from ? value : from.Convert(value, own ?? throw new InputException(
                $"the list states no unit of {(units.Length is null ? "length" : "weight")} to convert it to. Give "
                + $"{(units.Length is null ? "--unit" : "--weight-unit")}.")),
        };
    }

    /// <summary>For each row, the unit stated nearest: in its cell, its row, or its column.</summary>
    private PressureUnit?[] StatedUnits(RuleColumn column)
    {
        string rest = Heading.Key(column.Heading.Text)[Headings[Rank(column.Heading)!.Value].Length..];
        var ofColumn = rest is "" ? null : Known(rest is ['i' or 'e', 'n', _, ..] ? rest[2..] : rest);
        var beside = column.Others.FirstOrDefault(other => other.Heading.Says(Term.Unit) && other.Texts.Any()
            && (Heading.Key(other.Heading.Text).Contains("pressure") || other.Texts.All(IsUnit)));
        if (beside is not null) column.Companions.Add(beside);
        return
        [
            .. column.Cells.Select((cell, row) => Split(cell).Unit
                ?? (beside?.Cells[row] is { IsBlank: false } near ? Known(near.Text) : ofColumn)),
        ];

        static bool IsUnit(string text) => PressureUnit.Named(text) is not null;

        static PressureUnit Known(string text) => PressureUnit.Named(text) ?? throw new InputException(
            $"{CellLine.Quoted(text)} is not one of its units, which are those such as kg/m2, lb/ft2, psi and kPa.");
    }

    private static (Cell Number, PressureUnit? Unit) Split(Cell cell) =>
        WithUnit().Match(cell.Text) is { Success: true } match && PressureUnit.Named(match.Groups[2].Value) is { } unit
            ? (new(match.Groups[1].Value), unit)
            : (cell, null);

    [GeneratedRegex(@"^(\P{L}*[0-9])\s*(\p{L}.*)$")]
    private static partial Regex WithUnit();
}
