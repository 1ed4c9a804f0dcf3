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
            + $"{string.Join(", ", ContainerList.Names)}. May be repeated.",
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
        Option[] all = [container, containers, unit, weightUnit, separator, encoding, sheet, containersSheet];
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
        return NoteWeights(boxes.Units, boxes.Into(Containers(parsed, notes)), notes);
    }

    /// <summary>A problem from any other input, with the units and containers that the options give it.</summary>
    public Problem Refurnish(ParseResult parsed, Problem problem, List<string> notes)
    {
        if (Array.Find([separator, encoding, sheet], option => parsed.GetValue(option) is not null) is { } idle
            && (idle == sheet || ContainersPath(parsed) is null))
        {
            throw new InputException($"{idle.Name} is for lists of boxes only. Leave it out.");
        }

        var (own, chosen) = (problem.Units, Chosen(parsed));
        var units = new Units(own.Length ?? chosen.Length, own.Weight ?? chosen.Weight);
        if (units != new Units(chosen.Length ?? own.Length, chosen.Weight ?? own.Weight))
        {
            throw new InputException($"{problem.Name} states other units. Leave out --unit and --weight-unit.");
        }

        problem = problem with { Units = units };
        return NamesContainers(parsed)
            ? NoteWeights(units, ContainerList.Furnish(problem, Containers(parsed, notes)), notes)
            : problem;
    }

    /// <summary>A slip in a unit gives a problem that can be solved, but not the one that was meant.</summary>
    public static void NoteScale(Problem problem, List<string> notes)
    {
        var smallest = problem.Containers.MinBy(one => one.Size.Volume)!;
        string? doubt =
            !problem.Boxes.Any(box => Infeasibility.Fits(box, problem)) ? "No box fits"
            : problem.Boxes.Sum(box => box.Volume * box.Quantity) < smallest.Size.Volume / 100
                ? "The boxes fill under 1%"
            : null;
        if (doubt is null || smallest.Open != Sides.None) return;
        string size = $"{smallest.Size} {problem.Units.Length}".TrimEnd();
        notes.Add($"{doubt}: container '{smallest.Id}' is {size}. A size can state its unit, as in 1200x800x1650mm.");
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

    private List<ContainerList> Containers(ParseResult parsed, List<string> notes)
    {
        var lists = (parsed.GetValue(container) ?? []).Select(ContainerList.Named).ToList();
        if (ContainersPath(parsed) is not { } path) return lists;
        lists.Add(ContainerList.Read(path, Options(parsed, containersSheet)));
        notes.AddRange(lists[^1].Notes.Select(note => $"{path}: {note}"));
        return lists;
    }

    private Units Chosen(ParseResult parsed) =>
        new(Measure.Length.Unit(parsed.GetValue(unit)), Measure.Weight.Unit(parsed.GetValue(weightUnit)));

    private ListOptions Options(ParseResult parsed, Option<string> sheetName) => new()
    {
        DecimalSeparator = parsed.GetValue(separator) switch { "point" => '.', "comma" => ',', _ => null },
        Encoding = parsed.GetValue(encoding),
        Sheet = parsed.GetValue(sheetName),
    };
}
