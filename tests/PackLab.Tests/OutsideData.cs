namespace PackLab.Tests;

/// <summary>Other people's benchmark files, in the folder that <c>PACKLAB_DATA</c> names.</summary>
internal static class OutsideData
{
    /// <summary>The full path of a file. Without it, the test is reported as skipped.</summary>
    public static string File(string relativePath)
    {
        string? folder = Environment.GetEnvironmentVariable("PACKLAB_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "PACKLAB_DATA names no folder.");
        string path = Path.Combine(folder, relativePath);
        Assert.SkipUnless(System.IO.File.Exists(path), $"PACKLAB_DATA has no {relativePath}.");
        return path;
    }
}
