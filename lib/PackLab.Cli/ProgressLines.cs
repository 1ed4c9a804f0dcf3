using PackLab.IO;

namespace PackLab.Cli;

/// <summary>Tells how a search is going, once a second.</summary>
internal static class ProgressLines
{
    public static T Around<T>(Terminal terminal, Func<T> solve)
    {
        return new Audience(() => CancellationToken.None, () => Tell) { Pause = TimeSpan.FromSeconds(1) }.During(solve);

        void Tell(Standing? standing)
        {
            if (standing is not null) terminal.Tell(standing.InWords());
        }
    }
}
