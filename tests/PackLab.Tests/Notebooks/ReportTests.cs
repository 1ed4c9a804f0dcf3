using System.Text.Json.Nodes;
using PackLab.Notebooks;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Notebooks;

public class ReportTests
{
    [Fact]
    public void The_report_links_saved_tables_which_state_their_source()
    {
        using var root = new TempFolder();
        Directory.CreateDirectory(root["notebooks"]);
        var table =
            new[] { new { fill = 1.23456, verdict = "worse" }, new { fill = 2.0, verdict = "matches" } }.ToTable();
        Exhibits.Save(table, "t", "One", "look-alikes", root["results/quick/first"]);
        Exhibits.Save(table, "t", "Two", "look-alikes", root["results/quick/second"]);

        string page = File.ReadAllText(Report.Write(root.Path, new Edition(Profile.Quick)).Path);
        Assert.DoesNotContain("worse: 1", page);
        Assert.Contains("href=\"second/t.csv\"", page);
        Assert.StartsWith(
            $"fill,verdict,profile,source\n1.23456,worse,{Profile.Current},look-alikes\n",
            File.ReadAllText(root["results/quick/first/t.csv"]));
        Assert.Contains(
            "already saved", RefusalOf(() => Exhibits.Save(table, "t", "", "", root["results/quick/first"])));
    }

    [Theory]
    [InlineData("../up")]
    [InlineData("index")]
    [InlineData("")]
    public void A_name_that_is_no_plain_file_name_is_refused(string name) => Assert.Contains(
        "Cannot save", RefusalOf(() => Exhibits.Save(new[] { new { a = 1 } }.ToTable(), name, "", "", folder: null)));

    [Fact]
    public void An_installed_kernel_gets_loopback_and_the_launcher_once_and_keeps_its_settings()
    {
        using var jupyter = new TempFolder();
        foreach (string folder in (string[])["kernels/.net-csharp", "kernels/.net-fsharp"])
        {
            Directory.CreateDirectory(jupyter[folder]);
            jupyter.Write($"{folder}/kernel.json", """{ "argv": ["dotnet"], "display_name": "mine" }""");
        }

        KernelSpec.Install(jupyter.Path, jupyter.Path);
        Assert.All(KernelSpec.Install(jupyter.Path, jupyter.Path), path =>
        {
            var spec = JsonNode.Parse(File.ReadAllText(path))!;
            Assert.Equal(
                ["python", "{resource_dir}/launcher.py", "{connection_file}", "dotnet", "--http-local-only"],
                spec["argv"]!.AsArray().Select(word => (string?)word));
            Assert.Equal("mine", (string?)spec["display_name"]);
            Assert.Contains(StopButton.Variable, File.ReadAllText(path.Replace("kernel.json", "launcher.py")));
        });
    }
}
