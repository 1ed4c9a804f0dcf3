using System.CommandLine;

namespace PackLab.Cli;

/// <summary>The options that say what a search may spend.</summary>
internal sealed class BudgetOptions
{
    // What a search still gets when start-up has used up a very short limit.
    private const double LeastSeconds = 0.1;

    private readonly NumberOption<double> seconds =
        new("--time-limit", "SECONDS", "Wall-clock limit, start-up included. Default: the method's own rule.");

    private readonly NumberOption<long> work =
        new("--work", "N", "Limit in the method's own steps. Unlike time, it gives the same plan on every run.");

    private readonly NumberOption<int> threads = new("--threads", "N", "The most threads to use. Default: all cores.");

    private readonly NumberOption<int> seed = new("--seed", "N", "The seed of every random choice. Default: 1.");

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[seconds, work, threads, seed]) command.Add(option);
    }

    /// <summary>The budget that is left now, with Ctrl-C to end it.</summary>
    /// <remarks>The reserve is time kept back from the limit, for work that follows the search.</remarks>
    public Budget Read(ParseResult parsed, Terminal terminal, TimeSpan reserve = default)
    {
        var budget = new Budget();
        if (parsed.GetValue(seconds) is { } limit)
        {
            var left = Budget.Seconds(limit).Time!.Value - terminal.Age() - reserve;
            budget = Budget.Seconds(Math.Max(left.TotalSeconds, Math.Min(limit, LeastSeconds)));
        }

        return budget with
        {
            Work = parsed.GetValue(work),
            Threads = parsed.GetValue(threads) ?? budget.Threads,
            Seed = parsed.GetValue(seed) ?? budget.Seed,
            Cancellation = terminal.Interrupted,
        };
    }
}
