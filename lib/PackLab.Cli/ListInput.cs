using System.CommandLine;
using PackLab.IO.Lists;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary>The options that say how to read a list of boxes, and what to pack them in.</summary>
internal sealed class ListInput
{
    private readonly Option<string[]> container = new("--container")
    {
        HelpName = "LxWxH|NAME",
        Description = "A container's inside, as in 120x80x100 or 48x40x60in, or one of: "
            + $"{string.Join(", ", ContainerList.Names)}. The van and the truck have typical figures, not any maker's. "
            + "May be repeated.",
    };

    private readonly Option<string[]> ignored = new("--ignore-column")
    {
        HelpName = "NAME",
        Description = "Passes over a list's column. Give its heading, or one of: "
            + $"{string.Join(", ", IgnoredColumns.Rules)}. May be repeated.",
    };

    private readonly Option<string[]> columns = new("--column")
    {
        HelpName = "FIELD=HEADING",
        Description = "Says which column of a list of boxes holds a field, as in quantity=\"No. of Pkgs\". In place of "
            + "the heading, give the column's number, or none. The fields are: "
            + $"{string.Join(", ", BoxColumns.Layout.Names.Select(IgnoredColumns.Spelt))}. May be repeated.",
    };

    private readonly Option<string[]> containersColumns = new("--containers-column")
    {
        HelpName = "FIELD=HEADING",
        Description = "The same for a list of containers: "
            + $"{string.Join(", ", ContainerColumns.Layout.Names.Select(IgnoredColumns.Spelt))}.",
    };

    private readonly Option<string>
        containers = new WordOption("--containers", "FILE", "A list of containers: CSV, TSV, xlsx, xls or ods."),
        unit = new WordOption("--unit", "UNIT", "The unit of lengths that state none: mm, cm, dm, m, in or ft."),
        weightUnit = new WordOption(
            "--weight-unit", "UNIT", "The unit of weights that state none: g, kg, t, oz or lb."),
        separator = new WordOption("--decimal", "point|comma", "The lists' decimal separator.")
            .AcceptOnlyFromAmong("point", "comma"),
        encoding = new WordOption("--encoding", "NAME", "The lists' encoding, such as windows-1250."),
        sheet = new WordOption("--sheet", "NAME", "The sheet that holds the boxes."),
        containersSheet = new WordOption("--containers-sheet", "NAME", "The sheet that holds the containers.");

    public void AddTo(Command command)
    {
        Option[] all =
        [
            container, containers, unit, weightUnit, separator, encoding, sheet, containersSheet, columns,
            containersColumns, ignored,
        ];
        foreach (var option in all) command.Add(option);
    }

    public string? ContainersPath(ParseResult parsed) => parsed.GetValue(containers);

    public bool NamesContainers(ParseResult parsed) =>
        parsed.GetValue(container) is [_, ..] || ContainersPath(parsed) is not null;

    public bool NamesColumns(ParseResult parsed) => parsed.GetValue(columns) is [_, ..];

    public BoxList ReadBoxes(ParseResult parsed, string path, byte[] bytes)
    {
        var options = Options(parsed, sheet, columns) with { Units = Chosen(parsed) };
        var boxes = BoxList.Parse(path, bytes, options);
        return NamesContainers(parsed) ? boxes : throw new InputException(
            "this is a list of boxes. Say what they go in, as in --container 120x80x100, --container 40ft "
            + "or --containers FILE.");
    }

    public Problem Pack(ParseResult parsed, BoxList boxes, string path, Terminal terminal, List<string> notes)
    {
        Tell(terminal, path, boxes.Summary, boxes.Notes);
        var problem = boxes.Into(Containers(parsed, boxes.Header, terminal, notes));
        notes.AddRange(ListNotes.OnFurnished(problem, boxes.Units));
        return problem;
    }

    /// <summary>A problem from any other input, with the units and containers that the options give it.</summary>
    public Problem Refurnish(ParseResult parsed, Problem problem, Terminal terminal, List<string> notes)
    {
        if (NamesColumns(parsed)) throw new InputException($"{columns.Name} is for lists of boxes only. Leave it out.");
        if (Array.Find([separator, encoding, sheet], option => parsed.GetValue(option) is not null) is { } idle
            && (idle == sheet || ContainersPath(parsed) is null))
        {
            throw new InputException($"{idle.Name} is for lists of boxes only. Leave it out.");
        }

        if (parsed.GetValue(ignored) is [_, ..] && ContainersPath(parsed) is null)
        {
            throw new InputException($"{ignored.Name} is for lists of boxes or containers only. Leave it out.");
        }

        var (own, chosen) = (problem.Units, Chosen(parsed));
        var units = new Units(own.Length ?? chosen.Length, own.Weight ?? chosen.Weight);
        if (units != new Units(chosen.Length ?? own.Length, chosen.Weight ?? own.Weight))
        {
            throw new InputException($"{problem.Name} states other units. Leave out --unit and --weight-unit.");
        }

        problem = problem with { Units = units };
        if (!NamesContainers(parsed) && parsed.GetValue(containersColumns) is not [_, ..]) return problem;
        problem = ContainerList.Furnish(problem, Containers(parsed, boxes: null, terminal, notes));
        notes.AddRange(ListNotes.OnFurnished(problem, units));
        return problem;
    }

    private static void Tell(Terminal terminal, string path, IEnumerable<string> summary, IEnumerable<string> notes)
    {
        foreach (string line in summary) terminal.Tell($"{path}: {line}");
        foreach (string note in notes) terminal.Tell($"note: {path}: {note}");
    }

    private List<ContainerList> Containers(ParseResult parsed, Header? boxes, Terminal terminal, List<string> notes)
    {
        var lists = (parsed.GetValue(container) ?? []).Select(ContainerList.Named).ToList();
        notes.AddRange(lists.SelectMany(list => list.Notes));
        if (ContainersPath(parsed) is { } path)
        {
            lists.Add(ContainerList.Read(path, Options(parsed, containersSheet, containersColumns)));
            Tell(terminal, path, lists[^1].Summary, lists[^1].Notes);
        }
        else if (parsed.GetValue(containersColumns) is [_, ..])
        {
            throw new InputException($"{containersColumns.Name} is for a list of containers only. Leave it out.");
        }

        new IgnoredColumns(parsed.GetValue(ignored) ?? [])
            .RequireAmong([.. lists.Select(list => list.Header).Prepend(boxes).OfType<Header>()]);
        return lists;
    }

    private Units Chosen(ParseResult parsed) =>
        new(Measure.Length.Unit(parsed.GetValue(unit)), Measure.Weight.Unit(parsed.GetValue(weightUnit)));

    private ListOptions Options(ParseResult parsed, Option<string> sheetName, Option<string[]> named)
    {
        var options = new ListOptions
        {
            DecimalSeparator = parsed.GetValue(separator) switch { "point" => '.', "comma" => ',', _ => null },
            Encoding = parsed.GetValue(encoding),
            Sheet = parsed.GetValue(sheetName),
            IgnoredColumns = parsed.GetValue(ignored) ?? [],
            IsShared = true,
        };
        foreach (string pair in parsed.GetValue(named) ?? [])
        {
            options = pair.Split('=', 2) is [var field, var heading]
                ? options.WithColumn(field, heading)
                : throw new InputException(
                    $"{named.Name} takes a field and a heading, as in length=\"Long side\", not "
                    + $"{CellLine.Quoted(pair)}.");
        }

        return options;
    }
}
