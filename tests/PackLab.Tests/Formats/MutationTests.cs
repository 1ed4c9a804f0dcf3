using System.Text;
using PackLab.Studies;

namespace PackLab.Tests.Formats;

/// <summary>A damaged file is refused, or gives something that the rest of the library can use.</summary>
public class MutationTests
{
    private const int Copies = 250, Seed = 1;
    private const long MostBytes = 100_000_000;

    private static readonly Problem Order = ProblemFile.Read(Fixture.Problem);
    private static readonly Plan Loaded = PlanFile.Read(Fixture.Plan);

    [Theory]
    [InlineData("every-field.problem.json")]
    [InlineData("weighted.problem.json")]
    [InlineData("real-loads.problem.json")]
    public void Problems(string name) => Survives(File.ReadAllText(Fixture.Named(name)), ProblemFile.Parse, Check);

    [Fact]
    public void Plans() => Survives(File.ReadAllText(Fixture.Plan), PlanFile.Parse, plan => Check(Order, plan));

    [Fact]
    public void Fronts()
    {
        var problem = ProblemFile.Read(Fixture.Named("weighted.problem.json"));
        Survives(File.ReadAllText(Fixture.Named("weighted.front.json")), FrontFile.Parse, plans =>
        {
            foreach (var plan in plans) Check(problem, plan);
        });
    }

    [Fact]
    public void Container_loading_files() => Survives(
        "2\n1 25\n58 23 22\n2\n1 10 0 7 0 3 1 4\n2 11 0 4 1 2 1 3\n2 26\n9 9 9\n1\n1 2 1 3 1 4 1 5\n",
        text => OrLibraryFile.Parse(text), CheckAll);

    [Fact]
    public void Bin_packing_files() => Survives(
        "1 1 2\n3 10 10 10\n6 7 8\n6 7 8\n2 3 4\n2 1 1\n1 9 9 9\n1 2 3\n", MartelloPisingerVigoFile.Parse, CheckAll);

    [Fact]
    public void Knapsack_files() =>
        Survives("dim, 9, 8, 7\nbox, 0, 4, 3, 2, 224, 1\nbox, 1, 5, 5, 2, 90, 3\n", KnapsackFile.Parse, Check);

    [Fact]
    public void Air_cargo_files() =>
        Survives("1200;800;1000;797;0;0;1;0;0\n300;200;100;12;1;1;1;1;0\n", AirCargoFile.Parse, Check);

    [Fact]
    public void Elhedhli_orders() =>
        Survives("300 200 100 5 900 0 0 FULL 2 17\n400 300 250 9 50 5 5 CORNERS 3 18\n", ElhedhliFile.Parse, Check);

    [Fact]
    public void Libe_orders() =>
        Survives("bin 800,1200,2000\nbox 0,300,200,100\nbox 1,400,300,250\n", LibeFile.Parse, Check);

    [Fact]
    public void Published_tables() => Survives(
        "# a source\ngroup,boxes,fill,note\nA,10,91.5,\"one, two\"\nB,20,,-\n",
        text => CsvTable.Read(new StringReader(text)),
        table => _ = (table.ToCsv(), table.ToMarkdown(), table.ToLatex()));

    [Fact]
    public void Parameter_files() => Survives(
        """
        depth  "--depth " i,log (1, 100)         | kind %in% c("a", 'b') && rate > 0.25
        kind   "--kind="  c     (a, "b", d)
        rate   ""         r     (0.00, 1.00)     # a comment
        heat   ""         r,log (0.01, 10)
        effort "-e"       o     (low, mid, high) | !(depth <= 10) || kind == "d"
        [global]
        digits = 2
        """,
        ParameterSpace.Parse, Sample);

    [Fact]
    public void Conditions()
    {
        var space = new ParameterSpace().Categorical("kind", "a", "b").Whole("depth", 1, 9).Real("rate", 0, 1);
        Survives("""kind %in% c("a", 'b') && !(depth <= 3 || depth == 7.0) | kind != "a" """, space.When, Sample);
    }

    private static void Survives<T>(string sample, Func<string, T> parse, Action<T> use)
    {
        use(parse(sample));
        int refused = 0;
        foreach (var (index, bytes) in Mutations.Of(Encoding.UTF8.GetBytes(sample), Copies, Seed).Index())
        {
            string text = Encoding.UTF8.GetString(bytes);
            string copy = $"Copy {index}:\n{text[..Math.Min(text.Length, 2000)]}";
            long before = GC.GetAllocatedBytesForCurrentThread();
            var error = Record.Exception(() => Try(text));
            Assert.True(error is null, $"{error}\n{copy}");
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < MostBytes, $"Too much memory. {copy}");
        }

        Assert.InRange(refused, 1, Copies - 1);

        void Try(string text)
        {
            T read;
            try
            {
                read = parse(text);
            }
            catch (InputException)
            {
                refused++;
                return;
            }

            use(read);
        }
    }

    private static void CheckAll(IReadOnlyList<Problem> problems) => Assert.All(problems, Check);

    private static void Check(Problem problem)
    {
        Assert.Equal(problem, ProblemFile.Parse(ProblemFile.ToJson(problem)));
        var (box, container) = (problem.Boxes[0], problem.Containers[0]);
        Check(problem, problem.Name == Order.Name ? Loaded : container.Holding(box.At(0, 0, 0)));
    }

    private static void Check(Problem problem, Plan plan) => Assert.Equal(
        plan, PlanFile.Parse(PlanFile.ToJson(new Result(problem, plan, new RunRecord { Method = "given" }))));

    private static void Sample(ParameterSpace space)
    {
        var (model, rng) = (Model.Initial(space), new Rng(Seed));
        var drawn = model.Draw(model.Draw(null, rng), rng);
        Assert.All(space.Dimensions.Where(one => drawn[one.Name] is not null), one => one.Accept(drawn[one.Name]));
    }
}
