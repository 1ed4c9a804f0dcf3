using PackLab.Search.BlockBeam;

namespace PackLab.Search;

/// <summary>What <c>auto</c> and the searches behind it share.</summary>
internal static class Defaults
{
    /// <summary>The time for a budget that sets no limit.</summary>
    public static TimeSpan Time { get; } = TimeSpan.FromSeconds(10);

    public static BlockBeamSearch Blocks { get; } = new();
}
