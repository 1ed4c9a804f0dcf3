using Deedle;
using PackLab.IO.Lists;

namespace PackLab.Studies;

/// <summary>Boxes from a spreadsheet or a frame, a type to a row, under headings such as <c>Length (cm)</c>.</summary>
/// <remarks>
/// <para>
/// Only the sides are required. Headings may be in English, Chinese or most European languages, and may take up several
/// rows. All columns are weighed together, and the reading is compared with whatever the list says twice: totals in a
/// row or a footer, line totals, pieces per carton, carton numbers and volumes. A list that contradicts itself, or that
/// can be read in two ways, is refused. The message gives the candidates, the headings, and the option that chooses
/// each reading.
/// </para>
/// <para><b>What is read</b></para>
/// <list type="bullet">
/// <item><description>
/// The sides come from <c>length</c>, <c>width</c> and <c>height</c>, or from one column such as <c>40x30x20</c>. The
/// carton's size wins over the product's. <c>depth</c> is whichever side the other two leave, and a heading such as
/// <c>H x W x D</c> sets the order. Inches may be written as <c>12 1/2</c> or <c>4' 6"</c>.
/// </description></item>
/// <item><description>
/// The quantity comes from the first of these that the list has: a count of boxes such as <c>Cartons</c>, carton
/// numbers such as <c>1-50</c>, the pieces divided by <c>Pcs/Ctn</c>, or <c>Qty</c>. Without any, each row is one box.
/// Where a list counts both cartons and pallets, the sides decide. A row that only adds contents to the carton above it
/// makes no box.
/// </description></item>
/// <item><description>
/// The weight is the gross weight if there is one, then a plain <c>Weight</c>, and then the net weight with any tare. A
/// chargeable weight is never used.
/// </description></item>
/// <item><description>
/// Nothing is put on a box with yes under <c>fragile</c> or <c>not stackable</c>, or with no under <c>stackable</c>. A
/// <c>max stack</c> of 3 lets a box bear the weight of two of its kind.
/// </description></item>
/// <item><description>
/// A box stays upright with yes under <c>upright</c> or <c>this side up</c>, or with no under <c>tiltable</c>. No under
/// <c>rotatable</c> keeps it exactly as given.
/// </description></item>
/// <item><description>
/// The id comes from <c>id</c>, <c>SKU</c>, <c>item</c>, <c>code</c>, <c>name</c> or <c>description</c>. Rows that
/// repeat a box are added up. Different boxes of one name get ids such as <c>Pallet (120x80x150)</c>, or
/// <c>paper (stop 1)</c> if they differ in a rule.
/// </description></item>
/// <item><description>
/// <see cref="Box.Family"/> comes from <c>family</c>, <c>group</c> or <c>category</c>.
/// </description></item>
/// <item><description>
/// <c>max load</c>, <c>value</c>, <c>turn</c> and <c>vertical</c> give those properties of <see cref="Box"/>. Sides are
/// written as in <c>width height</c>.
/// </description></item>
/// </list>
/// <para>
/// Yes is <c>yes</c>, <c>y</c>, <c>true</c>, <c>1</c>, <c>x</c>, <c>ja</c>, <c>oui</c> and the like. An empty cell,
/// <c>-</c> and <c>n/a</c> give the default.
/// </para>
/// <para>
/// <b>Weights.</b> A weight under a bare heading is that of one box, unless the list shows otherwise. A total, a second
/// weight or a remark can show that it is the weight of a whole line. So can the density, where boxes of over 50 kg
/// would be denser than steel. The list is refused if they would only be unusually dense, or if a volume under an
/// equally bare heading is that of a whole line. A list with line weights and none of these signs is misread, and only
/// a note warns of it.
/// </para>
/// <para>
/// <b>Unknown columns.</b> A plain list is taken at its word. That is one whose sides are headed <c>length</c>,
/// <c>width</c> and <c>height</c>, and that has an <c>id</c> or is headed in lower case. There, an unknown column of
/// numbers gives a note. In any other list it is a candidate for the quantity, and may cause a refusal.
/// </para>
/// <para>
/// <b>Remarks.</b> Words such as <i>non-stackable</i>, <i>do not stack</i> or <i>this side up</i> restrict the boxes of
/// their row, and in a footer they can restrict all. A legend such as <i>Z = do not stack</i>, or a starred footnote,
/// restricts the marked rows. A remark that is not understood is quoted in a note, and is not applied.
/// </para>
/// <para><b>Columns that add a rule</b></para>
/// <list type="bullet">
/// <item><description>
/// <c>stop</c>, <c>drop</c>, <c>unloading order</c> or <c>delivery order</c> gives <see cref="Box.Stop"/>, as a whole
/// number from 1 to 999. A box without one stays to the end.
/// </description></item>
/// <item><description>
/// <c>must ship</c>, <c>mandatory</c> or <c>min quantity</c> gives <see cref="Box.MinQuantity"/>: yes for all of the
/// row's boxes, or their number. <c>1</c> is a yes, unless the column has larger numbers or is headed as a quantity.
/// </description></item>
/// <item><description>
/// <c>shipment</c>, <c>consignment</c> or <c>keep together</c> gives <see cref="Box.Shipment"/>.
/// </description></item>
/// <item><description><c>floor only</c> or <c>bottom only</c> gives <see cref="Box.FloorOnly"/>.</description></item>
/// <item><description>
/// <c>tier</c> or <c>stacking class</c> gives <see cref="Box.Tier"/>, as a whole number from 0 to 999.
/// </description></item>
/// <item><description>
/// <c>max pressure</c> or <c>load bearing strength</c> gives <see cref="Box.MaxPressure"/>, in a unit such as
/// <c>kg/m2</c>, <c>lb/ft2</c>, <c>psi</c> or <c>kPa</c>. A bare number is in the list's units.
/// </description></item>
/// <item><description>
/// <c>tags</c>, <c>hazard class</c> or <c>IMO class</c> gives <see cref="Box.Tags"/>, with commas, semicolons, bars or
/// slashes between the names.
/// </description></item>
/// <item><description>
/// <c>uses NAME</c> gives <see cref="Box.Uses"/> for the capacity of that name. Yes counts as 1.
/// </description></item>
/// </list>
/// <para>
/// If one cell does not fit its rule, the whole column is passed over, and a note gives the cause. The same happens to
/// these columns, which often mean something else:
/// </para>
/// <list type="bullet">
/// <item><description>
/// A <c>Shipment</c> that is the same in every row would force all boxes into one container, and an <c>Order</c> or a
/// <c>PO</c> may fill several. To have either read, head it <c>keep together</c>.
/// </description></item>
/// <item><description>
/// A <c>Delivery order no.</c>, or a <c>Delivery order</c> without a 1, may hold the numbers of documents. A
/// <c>Sequence</c> or a <c>Loading order</c> may run against the order of unloading. To have one read, head it
/// <c>stop</c>, with 1 unloaded first.
/// </description></item>
/// <item><description>
/// A <c>Priority</c> is a rank, which does not say which boxes must go, unless its cells say <i>must</i> or
/// <i>optional</i>. Use <c>must ship</c> or <c>value</c> instead.
/// </description></item>
/// <item><description>
/// A <c>Tier</c> beside <c>Hi</c> or <c>Layers</c> may count the cartons in a layer. To have it read, head it
/// <c>stacking tier</c>.
/// </description></item>
/// <item><description>
/// A <c>Stop</c> or a <c>Tier</c> that is the same in every row puts nothing in order.
/// </description></item>
/// </list>
/// </remarks>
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
    /// <remarks>
    /// A unit may stand in a heading, in a row under the headings, in a column such as <c>Unit</c>, in a cell or its
    /// format, or in a remark. A column of volumes can also show the unit of the sides. Unless
    /// <see cref="ListOptions.Units"/> chooses one, the first unit that the list states is used, and numbers in another
    /// are converted.
    /// </remarks>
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
    /// <remarks>
    /// <para>
    /// A file or a sheet holds one table. Titles, empty rows, <c>#</c> comments, repeated headings, totals and footers
    /// are not read as rows of it. The cells of a text file may be separated by commas, semicolons, tabs or bars, but
    /// not by blanks.
    /// </para>
    /// <para>
    /// In a workbook, a merged cell holds for all the rows that it covers, but a merged count is counted once. Hidden
    /// rows and sheets are left out, with a note. An error such as <c>#REF!</c>, or a formula that was saved without
    /// its value, is refused in any column that is read. A refusal names the file, the line and the remedy.
    /// </para>
    /// </remarks>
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
    /// <remarks>
    /// If the containers state a unit of weight and the boxes do not, the boxes' weights are taken as kg, or as lb
    /// beside inches and feet, and a note says so. If no box fits, or all of them fill under 1% of a container, a note
    /// shows its size as it was understood. A notebook displays these notes.
    /// </remarks>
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
