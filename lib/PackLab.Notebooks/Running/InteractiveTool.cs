using System.Diagnostics;
using System.Text;

namespace PackLab.Notebooks;

/// <summary>Starts the .NET Interactive that the tool manifest pins.</summary>
internal static class InteractiveTool
{
    public const string NoTelemetry = "DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT";

    /// <param name="folder">Where it runs: at or under the folder that holds the manifest.</param>
    /// <param name="arguments">What follows <c>dotnet interactive</c>.</param>
    public static ProcessStartInfo In(string folder, params string[] arguments) =>
        new("dotnet", ["tool", "run", "dotnet-interactive", "--", .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { [NoTelemetry] = "1", ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1" },
        };
}
