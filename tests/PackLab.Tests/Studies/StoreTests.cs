using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using PackLab.Papers;
using PackLab.Studies;
using PackLab.Tests.Formats;

namespace PackLab.Tests.Studies;

public sealed class StoreTests : IDisposable
{
    private static readonly Hga Brief = new() { Population = 6, Generations = 2 };
    private static readonly Problem Small = Instances.BischoffRatcliff(1, 1).WithBoxes(box =>
        box with { Quantity = 2 });
    private readonly TempFolder store = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private Study<Hga> One => Study.Of(Brief).On(Small).StoreIn(store.Path);

    private string Record => Directory.GetFiles(store.Path, "*.json", SearchOption.AllDirectories).Single();

    public void Dispose() => store.Dispose();

    [Fact]
    public void A_failed_run_is_recorded_stops_no_other_and_can_be_retried()
    {
        var study = Study.Of(new Flaky { Switch = store["mended"] }).On(Small).Seeds(3).StoreIn(store.Path);

        var runs = study.Run(Token);
        Assert.Equal(["feasible", "failed", "feasible"], runs.Cells("status"));
        Assert.Equal([null, "InvalidOperationException: no licence", null], runs.Cells("error"));
        Assert.Equal("no licence", Assert.Throws<InvalidOperationException>(() => study.Results(Token)).Message);

        store.Write("mended", "");
        Assert.Equal(runs.Cells("error"), study.Run(Token).Cells("error"));
        Assert.Equal((3, 1), (study.Status().Done, study.Status().Failed));
        Assert.DoesNotContain("failed", study.RetryFailed().Run(Token).Cells("status"));
    }

    [Fact]
    public void A_failure_elsewhere_does_not_undo_a_success()
    {
        One.Run(Token);
        var job = new Job(Brief, new Case(Small, []), Arm.Of(Brief).Budget, new RunIds());
        new RunStore(store.Path).Add(job, RunRow.Failed(job, "out of memory", TimeSpan.Zero), null);

        Assert.Equal(2, Directory.GetFiles(Path.GetDirectoryName(RunStore.PathOf(store.Path, job.Id))!).Length);
        Assert.Equal((1, 0), (One.Status().Done, One.Status().Failed));
        Assert.DoesNotContain("error", StoredRuns.Load(store.Path).ColumnKeys);
    }

    [Fact]
    public void A_record_keeps_its_plan_version_parameters_and_machine()
    {
        var result = One.Results(Token)[0];
        var row = StoredRuns.Load(store.Path);

        Assert.Equal(
            [$"{RunRecord.CurrentVersion}\0{Environment.MachineName}\06"],
            row.Keys(["version", "machine", "population"]));
        Assert.Equal(PlanFile.ToJson(result), PlanFile.ToJson(StoredRuns.Open(store.Path, $"{row.Cells("id")[0]}")));
    }

    [Fact]
    public void A_record_cut_or_changed_anywhere_is_not_reused()
    {
        One.Run(Token);
        var (path, whole) = (Record, File.ReadAllBytes(Record));
        Seeded.ForAll(Gen.Select(Gen.Int[0, whole.Length - 2], Gen.Bool), (at, isCut) =>
        {
            File.WriteAllBytes(
                path, isCut ? whole[..at] : [.. whole[..at], (byte)(whole[at] ^ 1), .. whole[(at + 1)..]]);
            Assert.Equal(0, One.Status().Done);
            if (isCut) Assert.Equal(1, StoredRuns.Rows(store.Path).Damaged);
        });
    }

    [Fact]
    public void Another_builds_record_is_listed_but_not_reused_even_under_our_name()
    {
        One.Run(Token);
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Formats", "Fixtures", "run-2.json"), Record, overwrite: true);

        Assert.Equal(0, One.Status().Done);
        Assert.Equal(
            ["hga\0two cubes\07\08"], StoredRuns.Load(store.Path).Keys(["method", "instance", "seed", "load"]));
        Assert.Equal(1, StoredRuns.Open(store.Path, Path.GetFileNameWithoutExtension(Record)).Figures.Boxes);
    }

    [Fact]
    public void A_run_keeps_its_own_boxes_when_its_instances_name_has_come_to_mean_others()
    {
        var former = Instances.AirCargo(boxes: 5, number: 2) with { Name = "air/5/1" };
        var study = Study.Of(new TwoPhase()).StoreIn(store.Path);
        study.On(former).Run(Token);

        Assert.Equal(former, StoredRuns.Open(store.Path, Path.GetFileNameWithoutExtension(Record)).Problem);
        Assert.Equal(0, study.On(Instances.Named("air/5/1")).Status().Done);
    }

    [Fact]
    public void A_record_that_a_tool_laid_out_anew_still_opens_and_a_newer_one_is_refused()
    {
        One.Run(Token);
        string rows = StoredRuns.Load(store.Path).ToCsv();
        File.WriteAllText(Record, JsonNode.Parse(File.ReadAllText(Record))!.ToString());
        Assert.Equal(rows, StoredRuns.Load(store.Path).ToCsv());

        File.WriteAllText(Record, """{ "format": "packlab-run/3" }""");
        Assert.Contains("Update PackLab", Assert.ThrowsAny<InputException>(() => StoredRuns.Load(store.Path)).Message);
    }

    [Fact]
    public void A_store_that_cannot_be_written_stops_the_study_and_fails_no_run()
    {
        One.Run(Token);
        string[] blocked = [.. Enumerable.Range(0, 256).Select(part => store[$"{part:x2}"]).Where(path =>
            !Directory.Exists(path))];
        foreach (string path in blocked) File.WriteAllText(path, "");

        Assert.Contains("cannot take a run", Assert.Throws<InputException>(() => One.Seeds(5).Run(Token)).Message);
        Array.ForEach(blocked, File.Delete);
        Assert.True(One.Seeds(5).Status() is { Done: >= 1 and < 5, Failed: 0 });
    }

    [Fact]
    public void A_damaged_record_study_file_or_method_file_gives_a_result_or_a_refusal()
    {
        string fixtures = Path.Combine(AppContext.BaseDirectory, "Formats", "Fixtures"), path = store["record.json"];
        int opened = 0, refused = 0;
        foreach (byte[] bytes in ((string[])["run.json", "run-2.json"]).SelectMany(Damaged))
        {
            File.WriteAllBytes(path, bytes);
            Try(() => RunFile.ReadRow(path) is { } row ? RunTable.Of([row]) : null);
            Try(() => RunFile.ReadResult(bytes, path));
        }

        foreach (byte[] bytes in Damaged("method.json"))
        {
            File.WriteAllBytes(path, bytes);
            Try(() => Parameter.Of(MethodFile.Read(path)));
        }

        foreach (byte[] bytes in Damaged("study.json").Concat(Damaged("command.study.json")))
        {
            Try(() => StudyReader.Read(JsonField.Parse(Encoding.UTF8.GetString(bytes)), store.Path).Jobs());
        }

        Assert.True(opened > 100 && refused > 100, $"{opened} opened, {refused} refused");

        IEnumerable<byte[]> Damaged(string name) =>
            Mutations.Of(File.ReadAllBytes(Path.Combine(fixtures, name)), 300, seed: 1);

        void Try(Func<object?> read)
        {
            try
            {
                _ = read() is null ? refused++ : opened++;
            }
            catch (InputException)
            {
                refused++;
            }
        }
    }

    [Fact]
    public void A_study_says_how_long_it_expects_to_take()
    {
        Assert.StartsWith(
            "20 runs to make: at most about 20 h, one after", Alone(One.Seeds(20).Seconds(3600)).Status().Message);

        // Without limits, a few runs are made first to go by.
        var told = new List<StudyProgress>();
        Alone(One.Seeds(60)).ReportTo(new Watcher<StudyProgress>(told.Add)).Run(Token);
        Assert.Matches(
            "^52 runs to make: about [0-9]+ s", told.First(progress => progress.Message is not null).Message);

        static Study<Hga> Alone(Study<Hga> study) => study.Threads(Environment.ProcessorCount);
    }

    /// <summary>Throws on its second seed, until a file exists.</summary>
    private sealed record Flaky : Solver, IDeclaresInputs
    {
        public IEnumerable<string> InputFiles => [];

        public override Features Handles => Brief.Handles;

        public string Switch { get; init; } = "";

        protected internal override Plan Search(Problem problem, SearchContext context) =>
            context.Budget.Seed == 2 && !File.Exists(Switch)
                ? throw new InvalidOperationException("no licence")
                : Brief.Solve(problem.WithBoxes(box => box with { Quantity = 1 })).Plan;
    }
}
