using Deedle;
using PackLab.IO.Lists;

namespace PackLab.Studies;

/// <summary>Container types with their units: from a spreadsheet or a frame, built in, or given by size.</summary>
/// <remarks>
/// <para>
/// A list has a row for each type of container. Its id and its sides, which are measured inside, are read as in a
/// <see cref="BoxList"/>. The other columns are optional.
/// </para>
/// <list type="bullet">
/// <item><description>
/// <c>count</c>, <c>quantity</c> or <c>available</c> gives <see cref="Container.Count"/>.
/// </description></item>
/// <item><description>
/// <c>cost</c> or <c>price</c> gives <see cref="Container.Cost"/>, also for a day or a trip, but not for a distance.
/// </description></item>
/// <item><description><c>max weight</c> or <c>payload</c> gives <see cref="Container.MaxWeight"/>.</description></item>
/// <item><description>
/// <c>max girth</c> and <c>open</c> give <see cref="Container.MaxGirth"/> and <see cref="Container.Open"/>.
/// </description></item>
/// <item><description>
/// <c>capacity NAME</c> gives one of the <see cref="Container.Capacities"/>. A unit is part of the name and is not
/// converted, so <c>capacity ice (kg)</c> limits <c>uses ice (kg)</c>. <c>Capacity (m3)</c> is passed over, because the
/// sides give the volume.
/// </description></item>
/// <item><description>
/// <c>front axle x</c>, <c>front axle max load</c>, <c>rear axle x</c> and <c>rear axle max load</c> together give the
/// <see cref="Container.Axles"/>. An <c>x</c> is the distance behind the front wall, which is negative under the cab. A
/// limit is for the load alone, without the empty vehicle.
/// </description></item>
/// </list>
/// </remarks>
public sealed class ContainerList
{
    /// <summary>Containers in these units. A unit that is not stated is taken to be the boxes'.</summary>
    public ContainerList(IEnumerable<Container> containers, Units? units = null) =>
        (Containers, Units) = (ValueList.Of<Container>([.. containers]), units ?? new());

    private ContainerList(string name, ListReading<Container> reading) : this(reading.Rows, reading.Table.Units)
    {
        var table = reading.Table;
        (UnusedColumns, Notes, Header) =
            ([.. table.Unused.Select(one => one.Heading.Text)], [.. table.Notes], table.Header);
        string units = string.Join(", ", ((string?[])[Units.Length, Units.Weight]).OfType<string>());
        string types = $"{Text.Count(Containers.Count, "type", "types")} of container";
        Summary = ListReport.Summary(table, units == "" ? $"{types}." : $"{types} ({units}).");
        ListNotes.Tell(name, Summary, Notes);
    }

    /// <summary>The names of the built-in containers. The van and the truck are typical, and no maker's.</summary>
    /// <remarks>
    /// <para>
    /// Each costs 1. <c>euro</c>, <c>van</c> and <c>truck</c> are short for <c>euro-pallet</c>, <c>typical-van</c> and
    /// <c>typical-truck</c>. <c>LD1</c>, <c>LD6</c>, <c>LD11</c>, <c>PA</c>, <c>PG</c> and <c>PM</c> are the
    /// <see cref="Instances.Ulds"/>, with their slanted walls and balance zones, and <c>ulds</c> stands for all six.
    /// </para>
    /// <para>
    /// The van is typical of 3.5 t vehicles, and the truck of 7.5 t. The cab is before x = 0, and the door is at x =
    /// length. A wheel arch stands at each side wall, over the rear axle. The axle limits are for the load alone.
    /// Lengths are in mm:
    /// </para>
    /// <list type="bullet">
    /// <item><description>
    /// The van's wheel arches are 900 × 210 × 330. Its front axle carries up to 450 kg at x = −1250, and its rear axle
    /// up to 1,100 kg at x = 2400. At its full payload, the center of gravity must lie between x = 1032 and 2095.
    /// </description></item>
    /// <item><description>
    /// The truck's wheel arches are 1000 × 350 × 200. Its front axle carries up to 1,000 kg at x = −500, and its rear
    /// axle up to 2,600 kg at x = 3700. At its full payload, the center of gravity must lie between x = 2200 and 3400.
    /// </description></item>
    /// </list>
    /// </remarks>
    public static IReadOnlyList<string> Names { get; } = [.. StandardContainers.ByName.Keys];

    /// <summary>The container types.</summary>
    public IReadOnlyList<Container> Containers { get; }

    /// <summary>What they are measured in.</summary>
    public Units Units { get; }

    /// <inheritdoc cref="BoxList.UnusedColumns"/>
    public IReadOnlyList<string> UnusedColumns { get; } = [];

    /// <summary>How a file or a frame was understood, in a few lines. Empty for other containers.</summary>
    public IReadOnlyList<string> Summary { get; } = [];

    /// <inheritdoc cref="BoxList.Notes"/>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>Null unless it was read from a file or a frame.</summary>
    internal Header? Header { get; }

    /// <inheritdoc cref="BoxList.Read"/>
    public static ContainerList Read(string path, ListOptions? options = null) => TextFile.ReadBytes(
        path,
        bytes => new ContainerList(
            Path.GetFileNameWithoutExtension(path), ContainerColumns.Reader.Read(bytes, options)));

    /// <inheritdoc cref="BoxList.From"/>
    public static ContainerList From<TRow>(Frame<TRow, string> frame, ListOptions? options = null) =>
        new("containers", ContainerColumns.Reader.Read(frame, options));

    /// <summary>One of <see cref="Names"/>, or a size such as <c>120x80x100</c> or <c>48x40x60in</c>.</summary>
    /// <exception cref="InputException">It is neither.</exception>
    public static ContainerList Named(string name)
    {
        if (StandardContainers.Find(name) is { } standard)
        {
            return new(standard, StandardContainers.Units) { Notes = StandardContainers.Notes(standard) };
        }

        if (Lengths.Sides(name) is not { } sides)
        {
            throw new InputException(
                $"The container {CellLine.Quoted(name)} is neither a size such as 120x80x100 nor a built-in name. "
                + Suggestion.For(name, Names));
        }

        string? unit = sides[0].Unit;
        double[] size = [.. sides.Select(side => Measure.Length.Alone(side, unit, $"The container '{name}'"))];
        return new([new Container(name.Trim(), size[0], size[1], size[2])], new Units(unit));
    }

    /// <summary>The problem with these containers in place of its own.</summary>
    internal static Problem Furnish(Problem problem, IEnumerable<ContainerList> lists)
    {
        ContainerList[] all = [.. lists];
        if (problem.Units.Length is null && all.FirstOrDefault(list => list.Units.Length is not null) is { } stated)
        {
            throw new InputException(
                $"{problem.Name}: the container '{stated.Containers[0].Id}' is in {stated.Units.Length}, but the boxes "
                + "state no unit. Put it in the headings, as in 'Length (cm)', or give --unit.");
        }

        bool hasPayload = all.Any(list => list.Units.Weight is not null);
        var units = hasPayload ? problem.Units with { Weight = WeightUnitOf(problem.Units) } : problem.Units;
        string[] uses = [.. problem.Boxes.SelectMany(box => box.Uses.Keys).Distinct()];
        var containers = all.SelectMany(list => list.In(units)).Select(container => SpeltAs(uses, container));
        return problem with { Units = units, Containers = [.. containers] };
    }

    /// <summary>Weights are often bare where lengths are not, and then belong to the same system.</summary>
    internal static string WeightUnitOf(Units units) => units.Weight ?? (units.Length is "in" or "ft" ? "lb" : "kg");

    /// <summary>A capacity limits only what is spelt like it, and a heading does not keep its letter case.</summary>
    private static Container SpeltAs(string[] uses, Container container) => container.Capacities.Count == 0
        ? container
        : container with
        {
            Capacities = container.Capacities
                .GroupBy(pair => uses.Contains(pair.Key) ? pair.Key
                    : Array.Find(uses, name => Heading.Key(name) == Heading.Key(pair.Key)) ?? pair.Key)
                .ToDictionary(same => same.Key, same => same.Min(pair => pair.Value)),
        };

    private IEnumerable<Container> In(Units units)
    {
        return Containers.Select(one => one with
        {
            Length = Length(one.Length),
            Width = Length(one.Width),
            Height = Length(one.Height),
            MaxGirth = one.MaxGirth is { } girth ? Length(girth) : null,
            MaxWeight = one.MaxWeight is { } most ? Weight(most) : null,
            Cuts = [.. one.Cuts.Select(cut => cut with { Length = Length(cut.Length), Height = Length(cut.Height) })],
            CenterOfGravity = one.CenterOfGravity is var (x, y, z) ? new Zone(Span(x), Span(y), Span(z)) : null,
            Axles = [.. one.Axles.Select(axle => new Axle(Length(axle.X), Weight(axle.MaxLoad)))],
            Obstacles = [.. one.Obstacles.Select(Converted)],
        });

        double Length(double value) => Measure.Length.Convert(value, Units.Length, units.Length);

        double Weight(double value) => Measure.Weight.Convert(value, Units.Weight, units.Weight);

        Obstacle Converted(Obstacle one) => one with
        {
            Position = new(Length(one.Position.X), Length(one.Position.Y), Length(one.Position.Z)),
            Size = new(Length(one.Size.Length), Length(one.Size.Width), Length(one.Size.Height)),
            Weight = Weight(one.Weight),
        };

        PackLab.Interval? Span(PackLab.Interval? span) =>
            span is var (low, high) ? new(Length(low), Length(high)) : null;
    }
}
