using System.CommandLine;

namespace PackLab.Cli;

/// <summary>The options that say what each run of a tuning may spend.</summary>
internal sealed class RunLimitOptions
{
    private readonly NumberOption<double> seconds =
        new("--time-limit", "SECONDS", "Wall-clock limit of each run. Default: the method's own rule.");

    private readonly NumberOption<long> work =
        new("--work", "N", "Limit of each run in the method's own steps. Unlike time, it is repeatable.");

    public void AddTo(Command command)
    {
        command.Add(seconds);
        command.Add(work);
    }

    public Budget Read(ParseResult parsed)
    {
        var budget = parsed.GetValue(seconds) is { } limit ? Budget.Seconds(limit) : new Budget();
        return (budget with { Work = parsed.GetValue(work), Threads = 1 }).Validated();
    }
}
