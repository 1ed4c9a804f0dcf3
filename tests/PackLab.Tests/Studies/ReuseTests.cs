using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Loader;
using PackLab.Search;
using PackLab.Studies;
using PackLab.Tests.Cli;

namespace PackLab.Tests.Studies;

/// <summary>A stored run is reused only where its id covers all that decides it.</summary>
public sealed class ReuseTests : IDisposable
{
    private readonly Commands commands = new();

    private TempFolder Folder => commands.Folder;

    public void Dispose() => commands.Dispose();

    [Fact]
    public void A_method_that_declares_no_inputs_is_run_again_after_any_edit()
    {
        Solver[] methods = [new Reading { Path = Folder.Write("x.txt", "0") }, commands.Solver];
        Assert.All(methods, method => Assert.Equal((5, 0), Run(method)));

        Folder.Write("x.txt", "4");
        Folder.Write("lib/offset.sh", "x=4");

        Assert.All(methods, method => Assert.Equal((1, 0), Run(method)));
        Assert.Equal(4, StoredRuns.Load(Folder["store"]).RowCount);
    }

    [Fact]
    public void One_that_declares_them_is_reused_until_one_changes()
    {
        Solver[] methods =
            [new Declaring { Path = Folder.Write("x.txt", "0") }, commands.Solver with { Inputs = ["lib"] }];
        Assert.All(methods, method => Assert.Equal([(5, 0), (5, 1)], [Run(method), Run(method)]));

        Folder.Write("x.txt", "4");
        Folder.Write("lib/offset.sh", "x=4");
        Assert.All(methods, method => Assert.Equal([(1, 0), (1, 1)], [Run(method), Run(method)]));

        // The script is not among the inputs, but its command names it.
        Folder.Write("solver.sh", $"x=3\n{Commands.WritesPlan}");
        Assert.Equal((2, 0), Run(methods[1]));
    }

    [Theory]
    [InlineData("lib/offset.sh")]
    [InlineData("other.sh")]
    [InlineData("table.txt")]
    public void A_run_during_which_an_input_changed_is_not_stored(string file)
    {
        Folder.Write("table.txt", "");
        var solver = commands.Running($"{Commands.WritesPlan}\necho '#' >> {file}", "--table=table.txt") with
        {
            Inputs = ["lib"],
        };

        Assert.Equal((4, 0), Run(solver));
        Assert.Empty(Directory.GetFiles(Folder["store"], "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void An_input_that_does_not_exist_is_refused() => Assert.Contains(
        "no such file", Assert.Throws<InputException>(() => Run(commands.Solver with { Inputs = ["lbi"] })).Message);

    [Fact]
    public void The_id_of_a_users_assembly_covers_one_that_it_calls()
    {
        Assert.Equal(BuildCalling(helperVersion: 1), BuildCalling(helperVersion: 1));
        Assert.NotEqual(BuildCalling(helperVersion: 1), BuildCalling(helperVersion: 2));
    }

    [Fact]
    public void The_id_of_auto_covers_the_core_and_nothing_that_reads_spreadsheets()
    {
        Type[] covered = [typeof(Auto), typeof(Problem)];

        Assert.Equal(
            RunId.Digest(string.Concat(covered.Select(type => type.Module.ModuleVersionId))),
            RunId.Build(Methods.Auto.GetType().Assembly));
    }

    [Fact]
    public void Reused_runs_are_counted_and_can_be_made_again()
    {
        string file = Folder.Write("study.json", $$"""
            { "format": "packlab-study/1", "instances": ["cube.json"], "seeds": 3,
              "methods": [{ {{Commands.Fields}}, "parameters": { "x": 1 } }] }
            """);
        string[] call = ["study", "run", file, "--store", Folder["store"]];

        Assert.Contains("(3 made now)", Outcome.Of(call).Out);
        Assert.Contains("3 runs were reused. --recompute makes them again.", Outcome.Of(call).Out);
        Assert.Contains("(3 made now)", Outcome.Of([.. call, "--recompute"]).Out);
        Assert.Equal(3, Study.Read(file).StoreIn(Folder["store"]).Recompute().Status().Done);
    }

    /// <summary>The deviation of a study's one run, and how many runs it reused.</summary>
    private (double, int) Run(Solver method)
    {
        int reused = -1;
        var runs = Study.Of(method).On(Commands.Problem).StoreIn(Folder["store"])
            .ReportTo(new Watcher<StudyProgress>(progress => reused = progress.Reused))
            .Run(TestContext.Current.CancellationToken);
        return (runs.Numbers("deviation")[0]!.Value, reused);
    }

    /// <summary>The build of one and the same assembly, loaded beside one of two versions of its helper.</summary>
    private string BuildCalling(int helperVersion)
    {
        var context = new AssemblyLoadContext(name: null);
        var helper = context.LoadFromAssemblyPath(Emit("Helper", $"helper-{helperVersion}.dll", typeof(object)));
        return RunId.Build(context.LoadFromAssemblyPath(Emit("User", "user.dll", helper.GetType("Helper")!)));

        string Emit(string name, string file, Type parent)
        {
            if (File.Exists(Folder[file])) return Folder[file];
            var assembly = new PersistedAssemblyBuilder(new AssemblyName(name), typeof(object).Assembly);
            assembly.DefineDynamicModule(name).DefineType(name, TypeAttributes.Public, parent).CreateType();
            assembly.Save(Folder[file]);
            return Folder[file];
        }
    }

    private record Reading : Solver
    {
        public string Path { get; init; } = "";

        public override Features Handles => Features.Deviation;

        protected internal override Plan Search(Problem problem, SearchContext context) => new(
            [new Load(problem.Containers[0], [new("cube", new(File.ReadAllText(Path)[0] - '0', 0, 0), new(1, 1, 1))])]);
    }

    private sealed record Declaring : Reading, IDeclaresInputs
    {
        public IEnumerable<string> InputFiles => [Path];
    }
}
