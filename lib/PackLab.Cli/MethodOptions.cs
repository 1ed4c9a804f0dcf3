using System.CommandLine;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary>The options that choose a method and set its parameters.</summary>
internal sealed class MethodOptions
{
    private readonly Option<string> method =
        new("--method") { HelpName = "NAME", Description = "One of 'packlab methods'. Default: auto." };

    private readonly Option<string[]> settings =
        new("--set") { HelpName = "KEY=VALUE", Description = "Sets a parameter of the method. May be repeated." };

    public void AddTo(Command command)
    {
        command.Add(method);
        command.Add(settings);
    }

    public Solver Read(ParseResult parsed) => (parsed.GetValue(settings) ?? [])
        .Aggregate(parsed.GetValue(method) is { } name ? Methods.Named(name) : Methods.Auto, Set);

    private static Solver Set(Solver solver, string setting) => setting.Split('=', 2) is [var key, var value]
        ? solver.With(key, value)
        : throw new InputException($"--set takes KEY=VALUE, not '{setting}'. 'packlab methods' lists the keys.");
}
