using System.ComponentModel;
using System.Diagnostics;

namespace PackLab.Studies;

/// <summary>What a command answered. Its arguments pass through no shell.</summary>
internal sealed record Reply(int Code, string Output, string Error = "")
{
    public static Reply To(string program, IReadOnlyList<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        foreach (string name in start.Environment.Keys.Where(Misleads).ToList()) start.Environment.Remove(name);
        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new Reply(process.ExitCode, output, error.GetAwaiter().GetResult().Trim().ReplaceLineEndings(" "));
        }
        catch (Win32Exception error)
        {
            string remedy = program == "packlab"
                ? "Install the tool PackLab.Cli."
                : "Run this on the cluster's login node.";
            throw new InputException($"'{program}' was not found. {remedy}", error);
        }
    }

    /// <summary>
    /// Whether a variable would filter or reshape an answer, hold <c>sbatch</c> until the tasks end, or send a command
    /// to a cluster that its arguments do not name.
    /// </summary>
    private static bool Misleads(string variable) => variable is "SBATCH_WAIT" or "SBATCH_CLUSTERS" or "SLURM_CLUSTERS"
        || variable.Split('_')[0] is "SQUEUE" or "SCONTROL";
}
