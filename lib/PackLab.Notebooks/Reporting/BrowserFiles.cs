using System.Runtime.InteropServices;

namespace PackLab.Notebooks;

/// <summary>Where Chromium, Chrome and Edge are installed. On Windows and macOS, that is not on the PATH.</summary>
internal static class BrowserFiles
{
    public const string Variable = "PACKLAB_BROWSER";

    /// <summary>The paths to try, the preferred first. If the user names a program, there is no other.</summary>
    public static IEnumerable<string> On(OSPlatform system, Func<string, string?> variable)
    {
        if (variable(Variable) is { Length: > 0 } chosen) return [chosen];

        if (system == OSPlatform.Windows)
        {
            string?[] roots = [variable("LOCALAPPDATA"), variable("ProgramFiles"), variable("ProgramFiles(x86)")];
            return
            [
                .. Within(variable("PATH")?.Split(';'), '\\', "chrome.exe"),
                .. Within(
                    roots, '\\', @"Chromium\Application\chrome.exe", @"Google\Chrome\Application\chrome.exe",
                    @"Microsoft\Edge\Application\msedge.exe"),
            ];
        }

        var onPath = Within(
            variable("PATH")?.Split(':'), '/', "chromium", "chromium-browser", "google-chrome", "google-chrome-stable",
            "microsoft-edge");
        if (system != OSPlatform.OSX) return [.. onPath, "/opt/google/chrome/chrome", "/snap/bin/chromium"];

        string[] apps = ["Chromium", "Google Chrome", "Microsoft Edge"];
        return onPath.Concat(Within(
            ["/", variable("HOME")], '/', [.. apps.Select(app => $"Applications/{app}.app/Contents/MacOS/{app}")]));
    }

    private static IEnumerable<string> Within(string?[]? folders, char separator, params string[] files) =>
        from file in files
        from folder in folders ?? []
        where !string.IsNullOrWhiteSpace(folder)
        select $"{folder.Trim('"').TrimEnd(separator)}{separator}{file}";
}
