// A cell that changes the library and builds it again, while its own kernel has the old build loaded.
void Require(bool holds, string claim) { if (!holds) throw new Exception($"It is not so that {claim}."); }

// Windows would refuse to replace what is loaded. Linux lists it.
Require(!File.ReadAllText("/proc/self/maps").Contains("/artifacts/lib/"), "nothing is loaded from artifacts/lib");

string loaded = typeof(Notebook).Assembly.Location;
byte[] before = File.ReadAllBytes(loaded);
var unused = Directory.CreateDirectory("../artifacts/builds/unused");
File.WriteAllText("../lib/PackLab.Notebooks/Change.cs", """
    #pragma warning disable
    static class Change
    {
        [System.Runtime.CompilerServices.ModuleInitializer]
        internal static void Tell() => Console.WriteLine("the new build");
    }
    """);
var rebuild = System.Diagnostics.Process.Start(
    new System.Diagnostics.ProcessStartInfo("dotnet", "fsi ../experiments.fsx tour --report")
    {
        RedirectStandardOutput = true,
        Environment = { ["MSBUILDDISABLENODEREUSE"] = "1" },
    });
string output = rebuild.StandardOutput.ReadToEnd();
rebuild.WaitForExit();

Require(rebuild.ExitCode == 0 && output.Contains("the new build"), $"the script ran on the new build: {output}");
Require(!File.ReadAllText("../artifacts/build.csx").Contains(PackLabBuild), "the next kernel gets the new build");
Require(File.ReadAllBytes(loaded).SequenceEqual(before), "this kernel's build is as it was");
Require(!Directory.Exists(unused.FullName), "a build that nobody uses is deleted");
Require(Methods.Auto.Solve(Instances.Named("BR1/1"), new Budget { Work = 20 }).IsValid, "this kernel still solves");
