namespace PackLab;

/// <summary>Finds the programs that the user has installed.</summary>
internal static class Programs
{
    /// <summary>The first of these files on the PATH, or else in one more folder; null if there is none.</summary>
    public static string? Find(IReadOnlyList<string> files, string? otherFolder = null) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Append(otherFolder)
            .Where(folder => !string.IsNullOrWhiteSpace(folder))
            .SelectMany(folder => files.Select(file => Path.GetFullPath(Path.Combine(folder!.Trim('"'), file))))
            .FirstOrDefault(File.Exists);

    /// <summary>The same for one program, whose file on Windows ends in <c>.exe</c>.</summary>
    public static string? Find(string program, string? otherFolder = null) =>
        Find([OperatingSystem.IsWindows() ? $"{program}.exe" : program], otherFolder);
}
