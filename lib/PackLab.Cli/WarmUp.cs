using PackLab.Search;
using PackLab.Search.BlockBeam;

namespace PackLab.Cli;

/// <summary>
/// Solves a toy problem on a spare core while the command reads its input. The runtime so compiles the search before it
/// is needed, which would otherwise take most of a short time limit. Its result is thrown away.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1) new Thread(Rehearse) { IsBackground = true }.Start();
    }

    private static void Rehearse()
    {
        BlockBeamSearch.CompileHotLoops();
        Box[] boxes = [new("a", 5, 4, 3) { Quantity = 40 }, new("b", 7, 3, 3) { Quantity = 40 }];
        var problem = new Problem([new Container("bin", 19, 13, 11)], boxes) { Objectives = [Objective.Load] };
        PlanFile.ToJson(new Auto { MaxBlocks = 100 }.Solve(problem, new Budget { Work = 3, Threads = 1 }));
    }
}
