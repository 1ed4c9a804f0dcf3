// Compiled against the last release, and run on today's libraries, in a folder of files that the release wrote.
using PackLab;
using PackLab.Search;
using PackLab.Studies;

var order = ProblemFile.Read("order.json");
Console.WriteLine(ProblemFile.ToJson(order));
Console.WriteLine(ProblemFile.ToJson(BoxList.Read("order.csv").Into(ContainerList.Read("vans.csv"))));
Console.WriteLine($"{Checker.Check(order, PlanFile.Read("plan.json")).Count} violations");

var van = ProblemFile.Read("van.json");
foreach (var plan in FrontFile.Read("front.json")) Console.WriteLine(Figures.Of(van, plan)[Objective.Deviation]);

var runs = StoredRuns.Load("runs");
Console.WriteLine($"{runs.RowCount} runs");
Console.WriteLine(runs.Keep("id", "method", "instance", "seed", "status", "fill", "time").ToCsv());
foreach (string id in runs.GetColumn<string>("id").Values)
{
    Console.WriteLine(StoredRuns.Open("runs", id).LoadingList().ToCsv());
}

Console.WriteLine(Study.Read("study.json").Status().Total);
Console.WriteLine(Methods.Auto.Solve(van, Budget.Steps(200)).IsValid);
Console.WriteLine(new FamilyExact().Solve(Instances.FamilyUnity("1")).Status);
