using System.Runtime.InteropServices;
using PackLab.Notebooks;

namespace PackLab.Tests.Notebooks;

public class BrowserFilesTests
{
    [Fact]
    public void Windows_has_Chrome_for_one_user_or_for_all_and_Edge_last()
    {
        string[] files = On(
            OSPlatform.Windows, ("PATH", @"C:\bin\;;""C:\my tools"""), ("LOCALAPPDATA", @"C:\Users\é\AppData\Local"),
            ("ProgramFiles", @"C:\Program Files"), ("ProgramFiles(x86)", @"C:\Program Files (x86)"));

        Assert.Equal([@"C:\bin\chrome.exe", @"C:\my tools\chrome.exe"], files[..2]);
        Assert.Contains(@"C:\Users\é\AppData\Local\Google\Chrome\Application\chrome.exe", files);
        Assert.Contains(@"C:\Program Files\Google\Chrome\Application\chrome.exe", files);
        Assert.Equal(@"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe", files[^1]);
    }

    [Fact]
    public void A_Mac_has_the_program_inside_its_app()
    {
        string[] files = On(OSPlatform.OSX, ("PATH", "/opt/bin"), ("HOME", "/Users/ada"));

        Assert.Equal("/opt/bin/chromium", files[0]);
        Assert.Contains("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", files);
        Assert.Contains("/Users/ada/Applications/Chromium.app/Contents/MacOS/Chromium", files);
    }

    [Fact]
    public void Variables_that_are_not_set_give_no_paths()
    {
        Assert.Empty(On(OSPlatform.Windows));
        Assert.Equal(["/opt/google/chrome/chrome", "/snap/bin/chromium"], On(OSPlatform.Linux));
    }

    [Fact]
    public void A_program_that_the_user_names_is_the_only_one() =>
        Assert.Equal(["/my/brave"], On(OSPlatform.Linux, ("PATH", "/usr/bin"), ("PACKLAB_BROWSER", "/my/brave")));

    private static string[] On(OSPlatform system, params (string Name, string Value)[] variables) =>
        [.. BrowserFiles.On(system, variables.ToDictionary().GetValueOrDefault)];
}
