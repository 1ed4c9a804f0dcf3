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
        Description = "Passes over a list's column that would add a rule. Give its heading, or one of: "
            + $"{string.Join(", ", IgnoredColumns.Rules)}. May be repeated.",
    };

    private readonly Option<string>
        containers = new WordOption("--containers", "FILE", "A list of containers: CSV, TSV or xlsx."),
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
        Option[] all = [container, containers, unit, weightUnit, separator, encoding, sheet, containersSheet, ignored];
        foreach (var option in all) command.Add(option);
    }

    public string? ContainersPath(ParseResult parsed) => parsed.GetValue(containers);

    public bool NamesContainers(ParseResult parsed) =>
        parsed.GetValue(container) is [_, ..] || ContainersPath(parsed) is not null;

    public BoxList ReadBoxes(ParseResult parsed, string path, byte[] bytes)
    {
        var options = Options(parsed, sheet) with { Units = Chosen(parsed) };
        var boxes = BoxList.Parse(path, bytes, options);
        return NamesContainers(parsed) ? boxes : throw new InputException(
            "this is a list of boxes. Say what they go in, as in --container 120x80x100, --container 40ft "
            + "or --containers FILE.");
    }

    public Problem Pack(ParseResult parsed, BoxList boxes, string path, List<string> notes)
    {
        notes.AddRange(boxes.Notes.Select(note => $"{path}: {note}"));
        var problem = boxes.Into(Containers(parsed, boxes.Header, notes));
        NoteCapacities(problem, notes);
        return NoteWeights(boxes.Units, problem, notes);
    }

    /// <summary>A problem from any other input, with the units and containers that the options give it.</summary>
    public Problem Refurnish(ParseResult parsed, Problem problem, List<string> notes)
    {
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
        if (!NamesContainers(parsed)) return problem;
        problem = ContainerList.Furnish(problem, Containers(parsed, boxes: null, notes));
        NoteCapacities(problem, notes);
        return NoteWeights(units, problem, notes);
    }

    /// <summary>A slip in a unit gives a problem that can be solved, but not the one that was meant.</summary>
    public static void NoteScale(Problem problem, List<string> notes)
    {
        var smallest = problem.Containers.MinBy(one => one.Size.Volume)!;
        string? doubt =
            !problem.Boxes.Any(box => Infeasibility.Fits(Bare(box), problem)) ? "No box fits"
            : problem.Boxes.Sum(box => box.Volume * box.Quantity) < smallest.Size.Volume / 100
                ? "The boxes fill under 1%"
            : null;
        if (doubt is null || smallest.Open != Sides.None) return;
        string size = $"{smallest.Size} {problem.Units.Length}".TrimEnd();
        notes.Add($"{doubt}: container '{smallest.Id}' is {size}. A size can state its unit, as in 1200x800x1650mm.");

        // These can keep a box out whatever the scale.
        static Box Bare(Box box) => box with { Shipment = null, Tags = [], Uses = ValueMap.Empty };
    }

    /// <summary>A name that only the boxes or only the containers have limits nothing, and may be a slip.</summary>
    private static void NoteCapacities(Problem problem, List<string> notes)
    {
        string[] used = [.. problem.Boxes.SelectMany(box => box.Uses.Keys).Distinct()];
        string[] limited = [.. CapacitiesRule.NamesIn(problem.Containers)];
        notes.AddRange(used.Except(limited).Select(name =>
            $"No container has a capacity '{name}', so the boxes may use any amount. A list of containers can state "
            + $"it in a column 'capacity {name}'."));
        notes.AddRange(limited.Except(used).Select(name =>
            $"No box uses '{name}', so that capacity limits nothing. A list of boxes can state it in a column "
            + $"'uses {name}'."));
    }

    private static Problem NoteWeights(Units stated, Problem problem, List<string> notes)
    {
        if (stated.Weight != problem.Units.Weight && problem.Boxes.Any(box => box.Weight > 0))
        {
            notes.Add(
                $"The weights state no unit, and were taken as {problem.Units.Weight}. If not, give --weight-unit.");
        }

        return problem;
    }

    private List<ContainerList> Containers(ParseResult parsed, Header? boxes, List<string> notes)
    {
        var lists = (parsed.GetValue(container) ?? []).Select(ContainerList.Named).ToList();
        notes.AddRange(lists.SelectMany(list => list.Notes));
        if (ContainersPath(parsed) is { } path)
        {
            lists.Add(ContainerList.Read(path, Options(parsed, containersSheet)));
            notes.AddRange(lists[^1].Notes.Select(note => $"{path}: {note}"));
        }

        new IgnoredColumns(parsed.GetValue(ignored) ?? [])
            .RequireAmong([.. lists.Select(list => list.Header).Prepend(boxes).OfType<Header>()]);
        return lists;
    }

    private Units Chosen(ParseResult parsed) =>
        new(Measure.Length.Unit(parsed.GetValue(unit)), Measure.Weight.Unit(parsed.GetValue(weightUnit)));

    private ListOptions Options(ParseResult parsed, Option<string> sheetName) => new()
    {
        DecimalSeparator = parsed.GetValue(separator) switch { "point" => '.', "comma" => ',', _ => null },
        Encoding = parsed.GetValue(encoding),
        Sheet = parsed.GetValue(sheetName),
        IgnoredColumns = parsed.GetValue(ignored) ?? [],
        IsShared = true,
    };
}
