using System.Text.Json;
using PackLab.Tests.Formats;

namespace PackLab.Tests.Cli;

public sealed class ParetoCommandTests : IDisposable
{
    private static readonly string Order = Fixture.Named("weighted.problem.json");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_front_is_tabulated_and_each_plan_in_its_file_passes_check()
    {
        var outcome = Outcome.Of("pareto", Order, "--out", folder["front.json"]);
        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Matches(@"1 plan, proved complete\s+plan +cost +families +deviation\s+1 +1 +2 +1\.5", outcome.Out);
        var plans = JsonElement.Parse(File.ReadAllText(folder["front.json"])).GetProperty("plans").EnumerateArray();
        Assert.Equal(0, Outcome.Of("check", Order, folder.Write("plan.json", Assert.Single(plans).GetRawText())).Code);
    }

    [Fact]
    public void A_list_becomes_a_weight_explorer_if_it_has_several_objectives()
    {
        string list = folder.Write("order.csv", "name,length cm,width cm,height cm,qty,kg each\ntea,40,30,20,3,5\n");
        string[] command =
            ["pareto", list, "--container", "euro-pallet", "--work", "20", "--html", folder["front.html"]];
        Assert.Contains("--objectives cost,deviation", Outcome.Of(command).Error);
        Assert.False(File.Exists(folder["front.html"]));

        Assert.Equal(0, Outcome.Of([.. command, "--objectives", "cost,deviation"]).Code);
        Assert.Contains("center-of-gravity deviation (cm)", File.ReadAllText(folder["front.html"]));
    }

    [Fact]
    public void An_interrupted_search_prints_the_front_so_far()
    {
        var outcome = Outcome.Of(
            terminal => terminal with { Interrupted = new CancellationToken(canceled: true) },
            "pareto", "BR1/1", "--method", "hga", "--json");
        Assert.Contains("Interrupted", outcome.Error);
        Assert.Equal(FrontFile.Parse(outcome.Out).Count > 0 ? 0 : 1, outcome.Code);
        Assert.Contains("\"complete\": false", outcome.Out);
    }

    [Fact]
    public void An_empty_front_ends_with_code_1()
    {
        var outcome = Outcome.Of("pareto", folder.Write("tight.json", Fixture.Edited(Order, "4.5", "0.5")));
        Assert.Equal(1, outcome.Code);
        Assert.Contains("The limit on deviation is 0.5", outcome.Error);
    }

    [Fact]
    public void The_options_replace_the_objectives_and_weights()
    {
        string[] solve = ["solve", Order, "--objectives", "deviation,cost", "--weights", "2,1"];
        Assert.Matches(@"weighted +4 \(bound 4\), gap 0%\s+deviation +1\.5 ", Outcome.Of(solve).Out);
        Assert.Matches(@"weighted +0 \(bound 0\)", Outcome.Of([.. solve, "--normalise"]).Out);
    }

    [Theory]
    [InlineData("solve BR1/1 --objectives lood", "Did you mean 'load'?")]
    [InlineData("solve BR1/1 --weights 1;2", "--weights takes numbers")]
    [InlineData("solve BR1/1 --weights 1,2", "one for each objective")]
    [InlineData("solve BR1/1 --normalise", "give weights")]
    [InlineData("pareto BR1/1 --weights 1", "'--weights' is unknown")]
    public void Bad_options_are_refused(string line, string cause) => Outcome.Of(line.Split()).IsRefusal(cause);
}
