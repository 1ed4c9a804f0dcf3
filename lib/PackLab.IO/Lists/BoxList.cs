using Deedle;
using PackLab.IO.Lists;

namespace PackLab.Studies;

/// <summary>Boxes from a spreadsheet or a frame, a type to a row, under headings such as <c>Length (cm)</c>.</summary>
/// <example><code>var problem = BoxList.Read("order.xlsx").Into("40ft");</code></example>
public sealed class BoxList
{
    private const double StandingSupport = 0.7;

    private readonly string name;

    private BoxList(string name, ListTable table)
    {
        this.name = name;
        Boxes = ValueList.Of(BoxColumns.Read(table));
        (Units, UnusedColumns, Notes) = (table.Units, table.Header.Unused, [.. table.Notes]);
        Header = table.Header;
    }

    /// <summary>The box types, in the order of their rows.</summary>
    public IReadOnlyList<Box> Boxes { get; }

    /// <summary>What the boxes are measured in, as far as the list or the options say.</summary>
    public Units Units { get; }

    /// <summary>The headings of the columns that were passed over.</summary>
    public IReadOnlyList<string> UnusedColumns { get; }

    /// <summary>What was passed over or assumed, and each rule that a column adds.</summary>
    public IReadOnlyList<string> Notes { get; }

    internal Header Header { get; }

    /// <summary>Reads a CSV, TSV or Excel file. Its content decides which it is.</summary>
    /// <exception cref="InputException">The file cannot be read, is ambiguous, or has a bad cell.</exception>
    public static BoxList Read(string path, ListOptions? options = null) =>
        TextFile.ReadBytes(path, bytes => Parse(path, bytes, options));

    /// <summary>Reads a frame, whose column keys are the headings.</summary>
    /// <exception cref="InputException">A column is missing, or a cell is bad.</exception>
    public static BoxList From<TRow>(Frame<TRow, string> frame, ListOptions? options = null) =>
        new("boxes", ListTable.Of(frame, BoxColumns.Layout, options ?? new()));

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
        var problem = ContainerList.Furnish(
            new Problem([], Boxes) { Name = name, Units = Units, Rules = rules }, containers);
        return WithUsualObjectives(problem).Validated();
    }

    internal static Problem WithUsualObjectives(Problem problem) => problem with
    {
        Objectives = problem.Containers is [{ Open: Sides.None }] ? [Objective.Cost] : [Objective.Cost, Objective.Size],
    };

    internal static BoxList Parse(string path, byte[] bytes, ListOptions? options) =>
        new(Path.GetFileNameWithoutExtension(path), ListTable.Of(bytes, BoxColumns.Layout, options ?? new()));

    /// <summary>Whether a file is a workbook, or text with the headings of a list.</summary>
    internal static bool Recognises(byte[] bytes) =>
        ExcelFile.Recognises(bytes) || DelimitedText.HasHeadings(bytes, BoxColumns.Layout);
}
