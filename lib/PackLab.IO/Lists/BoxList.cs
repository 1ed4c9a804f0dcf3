using Deedle;
using PackLab.IO.Lists;

namespace PackLab.Studies;

/// <summary>Boxes from a spreadsheet or a frame, a type to a row, under headings such as <c>Length (cm)</c>.</summary>
/// <example><code>var problem = BoxList.Read("order.xlsx").Into("40ft");</code></example>
public sealed class BoxList
{
    private const double StandingSupport = 0.7;

    private readonly string name;

    private BoxList(string name, ListReading<Box> reading)
    {
        var table = reading.Table;
        (this.name, Boxes, Units, Header) = (name, ValueList.Of(reading.Rows), table.Units, table.Header);
        (UnusedColumns, Notes) = ([.. table.Unused.Select(column => column.Heading.Text)], [.. table.Notes]);
        Summary = ListReport.Summary(table, InAll());
        ListNotes.Tell(name, Summary, Notes);
    }

    /// <summary>The box types, in the order of their rows.</summary>
    public IReadOnlyList<Box> Boxes { get; }

    /// <summary>What the boxes are measured in, as far as the list or the options say.</summary>
    public Units Units { get; }

    /// <summary>The headings of the columns that were passed over.</summary>
    public IReadOnlyList<string> UnusedColumns { get; }

    /// <summary>
    /// How the list was understood, in a few lines: its boxes with their weight and volume, which column gave what, and
    /// what else in the list agrees with that.
    /// </summary>
    public IReadOnlyList<string> Summary { get; }

    /// <summary>What was passed over or assumed, and each rule that a column adds.</summary>
    public IReadOnlyList<string> Notes { get; }

    internal Header Header { get; }

    /// <summary>Reads a CSV, TSV, Excel or OpenDocument file. Its content decides which it is.</summary>
    /// <exception cref="InputException">The file cannot be read, is ambiguous, or has a bad cell.</exception>
    public static BoxList Read(string path, ListOptions? options = null) =>
        TextFile.ReadBytes(path, bytes => Parse(path, bytes, options));

    /// <summary>Reads a frame, whose column keys are the headings.</summary>
    /// <exception cref="InputException">A column is missing, or a cell is bad.</exception>
    public static BoxList From<TRow>(Frame<TRow, string> frame, ListOptions? options = null) =>
        new("boxes", BoxColumns.Reader.Read(frame, options));

    /// <inheritdoc cref="Into(IEnumerable{ContainerList})"/>
    /// <param name="containers">Each as <see cref="ContainerList.Named"/> takes it.</param>
    public Problem Into(params IEnumerable<string> containers) => Into(containers.Select(ContainerList.Named));

    /// <summary>
    /// The problem of packing these boxes at the least cost, each with 70% of its base supported. The containers are
    /// converted to the boxes' units. If there is a choice of size, less room breaks a tie.
    /// </summary>
    /// <exception cref="InputException">The containers state a unit of length, and the boxes do not.</exception>
    public Problem Into(params IEnumerable<ContainerList> containers)
    {
        var rules = new Rules { Support = new Support { Area = StandingSupport } };
        ContainerList[] lists = [.. containers];
        var problem =
            ContainerList.Furnish(new Problem([], Boxes) { Name = name, Units = Units, Rules = rules }, lists);
        problem = WithUsualObjectives(problem).Validated();
        ListNotes.Watcher?.Invoke([], [
            .. lists.Where(list => list.Header is null).SelectMany(list => list.Notes),
            .. ListNotes.OnFurnished(problem, Units), .. ListNotes.OnScale(problem)]);
        return problem;
    }

    /// <summary>The <see cref="Summary"/> and the <see cref="Notes"/>, one to a line.</summary>
    public override string ToString() => string.Join('\n', Summary.Concat(Notes));

    internal static Problem WithUsualObjectives(Problem problem) => problem with
    {
        Objectives = problem.Containers is [{ Open: Sides.None }] ? [Objective.Cost] : [Objective.Cost, Objective.Size],
    };

    internal static BoxList Parse(string path, byte[] bytes, ListOptions? options) =>
        new(Path.GetFileNameWithoutExtension(path), BoxColumns.Reader.Read(bytes, options));

    /// <summary>Whether a file is a workbook, or text with the headings of a list.</summary>
    internal static bool Recognises(byte[] bytes) =>
        Workbooks.Recognises(bytes)
        || DelimitedText.HasHeadings(bytes, new HeaderSearch(BoxColumns.Layout, new(BoxColumns.Layout, [])));

    private string InAll()
    {
        double weight = Boxes.Sum(box => box.Quantity * box.Weight);
        double volume = Boxes.Sum(box => box.Quantity * box.Volume);
        var (cube, name) = Units.Length switch
        {
            null => (1, "in volume (no unit)"),
            "in" or "ft" => (Math.Pow(Density.Metres(Units.Length) / Density.Metres("ft"), 3), "ft³"),
            var unit => (Math.Pow(Density.Metres(unit), 3), "m³"),
        };
        string?[] restricted =
        [
            Some(box => box.Fragile || box.MaxLoad == 0, "with nothing on top"),
            Some(box => box.Vertical == Sides.Height, "upright"),
        ];
        string boxes = Text.Count(Boxes.Sum(box => box.Quantity), "box", "boxes");
        string weighing = weight == 0
            ? "no weight"
            : $"{Words.Rounded(weight)} {Units.Weight ?? "in weight (no unit)"}";
        return $"{boxes} of {Text.Count(Boxes.Count, "type", "types")}, {weighing}, "
            + $"{Words.Rounded(volume * cube)} {name}{string.Concat(restricted)}.";

        string? Some(Func<Box, bool> which, string words) =>
            Boxes.Where(which).Sum(box => box.Quantity) is > 0 and int count ? $"; {Text.Of(count)} {words}" : null;
    }
}
