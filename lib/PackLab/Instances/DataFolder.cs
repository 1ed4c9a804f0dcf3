namespace PackLab;

/// <summary>A folder of other people's benchmark files, which PackLab reads but does not ship.</summary>
/// <param name="Root">Its path, or null for no folder.</param>
public sealed record DataFolder(string? Root)
{
    /// <summary>The folder that the environment variable <c>PACKLAB_DATA</c> names, if any.</summary>
    public static DataFolder Default => new(Environment.GetEnvironmentVariable("PACKLAB_DATA"));

    /// <summary>No folder, so that every set is made of look-alikes.</summary>
    public static DataFolder None { get; } = new(Root: null);

    /// <summary>The path of a file or folder in it, or null if that is not there.</summary>
    /// <exception cref="InputException"><see cref="Root"/> is given, but is not a folder.</exception>
    public string? Find(string relativePath)
    {
        if (string.IsNullOrEmpty(Root)) return null;
        if (!Directory.Exists(Root)) throw new InputException($"{Root}: there is no such data folder.");

        string path = Path.Combine(Root, relativePath);
        return Path.Exists(path) ? path : null;
    }
}
