namespace PackLab.Tests.Studies;

/// <summary>A folder with a solver that is a shell script: it puts one cube at a given x.</summary>
internal sealed class Commands : IDisposable
{
    public const string WritesPlan = """
        printf '{"format":"packlab-plan/1","status":"optimal",
          "containers":[{"id":"bin","length":10,"width":1,"height":1,
          "boxes":[{"id":"cube","x":%s,"y":0,"z":0,"length":1,"width":1,"height":1}]}]}' "$x" > "$2"
        """;

    /// <summary>The fields of a method that runs the script.</summary>
    public const string Fields = """
        "name": "mine", "command": ["sh", "solver.sh", "{problem}", "{plan}", "{x}"],
        "handles": ["deviation", "floorOnly"], "inputs": ["solver.sh", "lib"]
        """;

    public Commands()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The solver is a shell script.");
        Directory.CreateDirectory(Folder["lib"]);
        Folder.Write("lib/offset.sh", "x=$3");
        Folder.Write("solver.sh", $". ./lib/offset.sh\n{WritesPlan}");
        ProblemFile.Write(Folder["cube.json"], Problem);
    }

    /// <summary>Its deviation is |x − 4.5| + 0.5.</summary>
    public static Problem Problem { get; } =
        new([new Container("bin", 10, 1, 1) { Count = 1 }], [new Box("cube", 1, 1, 1) { Weight = 1 }])
        {
            Name = "cube",
            Objectives = [Objective.Deviation],
        };

    public TempFolder Folder { get; } = new();

    public CommandSolver Solver =>
        new CommandSolver("mine", Features.Deviation, "sh", "solver.sh", "{problem}", "{plan}", "{x}")
        {
            Folder = Folder.Path,
        }.WithParameter("x", 0.0);

    public CommandSolver Running(string script, params string[] more)
    {
        Folder.Write("other.sh", $"x=1\n{script}");
        string[] command = ["sh", "other.sh", "{problem}", "{plan}", .. more];
        return new("other", Features.Deviation, command) { Folder = Folder.Path };
    }

    public void Dispose() => Folder.Dispose();
}
