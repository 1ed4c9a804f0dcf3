using PackLab.Papers;
using PackLab.Studies;

namespace PackLab.Tests.Studies;

public sealed class StudyFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_of_format_1_opens_with_its_grids_ranges_and_budgets()
    {
        var jobs = StudyReader.Read(Path.Combine(AppContext.BaseDirectory, "Formats", "Fixtures", "study.json")).Jobs();

        Assert.Equal(3 * 4 * 2, jobs.Length);
        Assert.Equal((new Hga { Crossover = 0.9, Generations = 20 }, "BR5/2", 2, null), Summary(jobs[11]));
        Assert.Equal((Methods.Auto, "BR7/1", 1, 200), Summary(jobs[22]));

        static (Solver, string, int, long?) Summary(Job job) =>
            (job.Method, job.Instance.Problem.Name, job.Budget.Seed, job.Budget.Work);
    }

    [Fact]
    public void A_study_read_back_has_the_same_runs()
    {
        var study = Study.Of(new Hga { Population = 6 }).Vary(hga => hga.Crossover, 1.0 / 3, 1.0)
            .On(Instances.BischoffRatcliff(1, 1))
            .Across("copies", [1, 2], (problem, copies) => problem.WithBoxes(box => box with { Quantity = copies }))
            .On(Instances.BischoffRatcliff(1, 2)).Seeds([4]).Steps([1, 2]).Seconds(60.1).StoreIn(folder["store"]);
        var rows = study.Run(TestContext.Current.CancellationToken);
        study.Write(folder["study.json"]);
        var back = Study.Read(folder["study.json"]).StoreIn(folder["store"]);

        Assert.Equal((12, 12), (back.Status().Done, back.Status().Total));
        Assert.Equal(rows.ToCsv(), back.Run(TestContext.Current.CancellationToken).ToCsv());
        Assert.Equal([1, 2], rows.Numbers("workLimit").Distinct());
    }

    [Fact]
    public void A_time_limit_reads_back_to_the_tick()
    {
        Study.Of(new Hga()).On(Instances.Named("BR1/1")).Seconds(0.41).Write(folder["study.json"]);
        Assert.Equal(TimeSpan.FromMilliseconds(410), StudyReader.Read(folder["study.json"]).Arms[0].Budget.Time);
    }

    [Fact]
    public void Asking_for_the_status_makes_no_store()
    {
        Assert.Equal(1, Study.Read(Write("""["hga"]""", """["BR1/1"]""")).StoreIn(folder["runs"]).Status().Total);
        Assert.False(Directory.Exists(folder["runs"]));
    }

    [Fact]
    public void Every_method_reads_back_as_itself()
    {
        Study.Of(Methods.All).On(Instances.Named("BR1/1")).Write(folder["all.json"]);
        Assert.Equal(Methods.All, StudyReader.Read(folder["all.json"]).Arms.Select(arm => arm.Method));
        Assert.Contains("only in this program", Assert.Throws<InputException>(
            () => Study.Of(new Scripted(_ => Plan.Empty)).Write(folder["own.json"])).Message);
    }

    [Fact]
    public void Files_are_found_beside_the_study()
    {
        folder.Write("set.txt", "2\n1\n9 9 9\n1\n1 2 1 2 1 2 1 5\n2\n8 8 8\n1\n1 2 1 2 1 2 1 5\n");
        var design = StudyReader.Read(Write("""["hga"]""", """["set.txt", "set.txt#2"]"""));
        Assert.Equal([9, 8, 8], design.Instances.Select(one => one.Problem.Containers[0].Length));
    }

    [Theory]
    [InlineData("""["hag"]""", """["BR1/1"]""", "methods[0]: There is no method 'hag'. Did you mean 'hga'?")]
    [InlineData("""[{"name":"hga","parameters":{"crosover":1}}]""", """["BR1/1"]""", "Did you mean 'crossover'?")]
    [InlineData("""[{"name":"hga","parameters":{"crossover":[1,2]}}]""", """["BR1/1"]""", "from 0 to 1, not '2'")]
    [InlineData("""[{"name":"hga","budget":{"secnds":1}}]""", """["BR1/1"]""", "Did you mean 'seconds'?")]
    [InlineData("""["hga"]""", """["BR1/1","gone.json"]""", "instances[1]: gone.json: there is no such file")]
    [InlineData("""["hga"]""", "[]", "instances: the list is empty")]
    public void A_bad_file_is_refused_with_its_field(string methods, string instances, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Study.Read(Write(methods, instances))).Message);

    private string Write(string methods, string instances) => folder.Write(
        "study.json", $$"""{ "format": "packlab-study/1", "methods": {{methods}}, "instances": {{instances}} }""");
}
