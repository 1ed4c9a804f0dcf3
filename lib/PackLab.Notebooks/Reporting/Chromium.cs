using System.Runtime.InteropServices;
using PuppeteerSharp;

namespace PackLab.Notebooks;

/// <summary>The installed Chromium, or a browser built on it. None is ever downloaded.</summary>
internal static class Chromium
{
    /// <summary>Its program, or null.</summary>
    public static string? Program { get; } = BrowserFiles.On(Platform, Environment.GetEnvironmentVariable)
        .Where(File.Exists).Select(Path.GetFullPath).FirstOrDefault();

    /// <summary>Why there is no program, and what to do.</summary>
    public static string Absence => Environment.GetEnvironmentVariable(BrowserFiles.Variable) is { Length: > 0 } chosen
        ? $"{BrowserFiles.Variable} names '{chosen}', which is not a file. Give the full path of the browser's program."
        : $"No Chromium, Chrome or Edge was found. Install one, or name its program in {BrowserFiles.Variable}.";

    private static OSPlatform Platform => OperatingSystem.IsWindows() ? OSPlatform.Windows
        : OperatingSystem.IsMacOS() ? OSPlatform.OSX
        : OSPlatform.Linux;

    /// <summary>Starts it without a window. It finds no host, and draws WebGL without a graphics card.</summary>
    public static Task<IBrowser> Launch() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Program ?? throw new FileNotFoundException(Absence),
        DefaultViewport = new ViewPortOptions { Width = 1200, Height = 900 },
        Timeout = 120_000,

        // A large 3D view can take minutes on a busy machine.
        ProtocolTimeout = 600_000,
        Args =
        [
            "--use-angle=swiftshader", "--enable-unsafe-swiftshader",
            "--disable-component-update", "--disable-quic", "--host-resolver-rules=\"MAP * ~NOTFOUND\"",

            // Its sandbox refuses to run as root.
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ],
    });
}
