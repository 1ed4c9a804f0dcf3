using System.CommandLine;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary>The options that name the files a result is written to.</summary>
internal sealed class PlanOutputs
{
    private static readonly TimeSpan TimeToDraw = TimeSpan.FromSeconds(0.3);
    private static readonly TimeSpan TimeToWriteBox = TimeSpan.FromMicroseconds(8);

    private readonly WordOption
        plan = new("--out", "PLAN.json",
            "Writes the plan file, valid or not. Every output file is tried before the search, and its folder is made "
            + "if need be. One that cannot be written, or that would replace the problem, is refused."),
        page = new("--html", "PAGE.html",
            "Writes a page with a 3D view, which needs no network. For a page or a loading list, 0.3 s of the time "
            + "limit is kept back."),
        csv = new("--csv", "LIST.csv", "Writes the loading list as CSV."),
        xlsx = new("--xlsx", "LIST.xlsx", "Writes the loading list as an Excel workbook."),
        problem = new("--save-problem", "PROBLEM.json", "Writes the problem as it was understood, with its rules.");

    private WordOption[] All => [plan, page, csv, xlsx, problem];

    public void AddTo(Command command) => Array.ForEach(All, command.Add);

    public string?[] Paths(ParseResult parsed) => [.. All.Select(parsed.GetValue)];

    /// <summary>The time to keep back from the search.</summary>
    public TimeSpan Reserve(ParseResult parsed, Problem solved, bool printsPlan)
    {
        int drawn = ((WordOption[])[page, csv, xlsx]).Count(option => parsed.GetValue(option) is not null);
        int files = All.Count(option => parsed.GetValue(option) is not null) + (printsPlan ? 1 : 0);
        return (drawn > 0 ? TimeToDraw : default)
            + (files + drawn) * Math.Min(solved.BoxCount, MostPacked(solved)) * TimeToWriteBox;
    }

    /// <summary>By their volume alone, which is enough to tell the time.</summary>
    private static double MostPacked(Problem solved) =>
        Bounds.AtHand(solved, container => container.Volume) / solved.Boxes.Min(box => box.Volume);

    public void Write(ParseResult parsed, Result result, Terminal terminal)
    {
        if (parsed.GetValue(plan) is { } planPath)
        {
            PlanFile.Write(planPath, result);
            string meant = "--" + Path.GetExtension(planPath).TrimStart('.').ToLowerInvariant();
            if (All.Any(option => option != plan && option.Name == meant))
            {
                terminal.Tell($"note: --out wrote JSON to {planPath}. Did you mean {meant}?");
            }
        }

        if (parsed.GetValue(problem) is { } problemPath) ProblemFile.Write(problemPath, result.Problem);
        if (parsed.GetValue(csv) is { } csvPath) LoadingListFile.WriteCsv(result, csvPath);
        if (parsed.GetValue(xlsx) is { } xlsxPath) LoadingListFile.WriteXlsx(result, xlsxPath);
        if (parsed.GetValue(page) is { } pagePath) Notebooks.PlanPage.Write(pagePath, result);
    }
}
