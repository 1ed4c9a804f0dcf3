using PackLab.Notebooks;
using PackLab.Studies;

namespace PackLab.Tests.Notebooks;

public sealed class ScorecardTests : IDisposable
{
    private readonly TempFolder root = new();

    public ScorecardTests()
    {
        AtomicFile.Write(root["notebooks/ran.ipynb"], """{ "cells": [] }""");
        AtomicFile.Write(root["notebooks/idle.ipynb"], """{ "cells": [] }""");
        var table = new[]
        {
            new { by = "ga", size = 0.5, fill = (double?)80, verdict = "worse" },
            new { by = "ga", size = 2.0, fill = (double?)91, verdict = "matches" },
            new { by = "auto", size = 0.5, fill = (double?)95, verdict = "better" },
            new { by = "auto", size = 2.0, fill = (double?)null, verdict = "worse" },
        }.ToTable();
        Exhibits.Save(table, "fills", "Fills", "look-alikes", root["results/standard/ran"]);
        Exhibits.Save(table.Only("by", "ga"), "other", "Other", "look-alikes", root["results/standard/ran"]);
    }

    [Theory]
    [InlineData("mean(fill[by=ga])", "85.5")]
    [InlineData("sum(other:fill)", "171")]
    [InlineData("min(ran/other:fill)", "80")]
    [InlineData("max(fill[by=auto;size=0.50])", "95")]
    [InlineData("count(fill)", "3")]
    [InlineData("sum(fill[by=auto])", "95 (1 of 2 rows)")]
    public void A_figure_is_computed_from_the_saved_table(string formula, string figure)
    {
        Assert.Equal("", Report($"Table 1,Fill,ran/fills,fill,,{formula},,"));
        Assert.Contains($">{figure}</td>", File.ReadAllText(root["results/standard/index.html"]));
        Assert.Contains($"| {figure} |", File.ReadAllText(root["results/README.md"]));
    }

    [Theory]
    [InlineData("ran/fils", "", "Did you mean 'fills'?")]
    [InlineData("rna/fills", "", "no notebook 'rna'")]
    [InlineData("ran/fills", "mean(fil)", "no column 'fil'")]
    [InlineData("ran/fills", "mean(fill[by=mip])", "No row")]
    [InlineData("ran/fills", "mean(by)", "not all numbers")]
    [InlineData("ran/fills", "median(fill)", "Write mean")]
    [InlineData("ran/fills", "a,b", "expected 8 cells")]
    public void A_broken_reference_is_told_and_the_report_is_still_written(string exhibit, string formula, string fault)
    {
        Assert.Contains(fault, Report($"Table 1,Fill,{exhibit},fill,,{formula},,"));
        Assert.Contains(Html.Encode(fault), File.ReadAllText(root["results/standard/index.html"]));
    }

    [Fact]
    public void Rows_have_verdicts_links_and_instances_or_say_that_their_notebook_has_not_run()
    {
        Assert.Equal("", Report("Table 1,a|b,ran/fills,,,,,\nTable 2,,ran/fills,,,,,\nTable 3,,idle/t,,,sum(x),,"));
        string page = File.ReadAllText(root["results/README.md"]);
        Assert.Contains(
            @"| Table 1 | a\|b<br>[fills](standard/ran/fills.csv) |  |  |  |  | matches:&nbsp;1<br>better:&nbsp;1<br>"
            + "worse:&nbsp;2 | standard<br>look-alikes |",
            page);
        Assert.Contains("better:&nbsp;1, worse:&nbsp;2\n", page);
        Assert.Contains("| not run |", page);
    }

    public void Dispose() => root.Dispose();

    private string Report(string rows)
    {
        const string Head = "# A paper\nitem,shows,exhibit,measure,published,reproduced,best,note\n";
        AtomicFile.Write(root["data/scorecard/paper.csv"], Head + rows);
        using var errors = new StringWriter();
        int code = new Experiments(root.Path) { Profile = Profile.Standard, ReportOnly = true }
            .Run(TextWriter.Null, errors);
        Assert.Equal(errors.ToString() == "" ? 0 : 1, code);
        return errors.ToString();
    }
}
