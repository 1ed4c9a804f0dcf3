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

        // These would filter or reshape what squeue lists.
        var filters = start.Environment.Keys.Where(key => key.StartsWith("SQUEUE_", StringComparison.Ordinal));
        foreach (string name in filters.ToList()) start.Environment.Remove(name);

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
}
