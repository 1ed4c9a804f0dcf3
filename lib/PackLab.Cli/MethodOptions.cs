using System.CommandLine;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary>The options that choose a method and set its parameters.</summary>
/// <param name="isRequired">Whether a method must be named, where otherwise it is <c>auto</c>.</param>
internal sealed class MethodOptions(bool isRequired = false)
{
    private readonly Option<string> method = new("--method")
    {
        HelpName = "NAME",
        Description = "One of 'packlab methods', or a method file that names a command to run."
            + (isRequired ? "" : " Default: auto."),
    };

    private readonly Option<string[]> settings =
        new("--set") { HelpName = "KEY=VALUE", Description = "Sets a parameter of the method. May be repeated." };

    public void AddTo(Command command)
    {
        command.Add(method);
        command.Add(settings);
    }

    public Solver Read(ParseResult parsed)
    {
        var solver = parsed.GetValue(method) is { } name ? Methods.Find(name)
            : isRequired ? throw new InputException("Name a method with --method, as in '--method auto'.")
            : Methods.Auto;
        string[] changes = parsed.GetValue(settings) ?? [];
        return changes.Length > 0 && Parameter.Of(solver).Count == 0
            ? throw new InputException($"{solver.Name} has no parameters. Name a method that has, with --method.")
            : changes.Aggregate(solver, Set);
    }

    private static Solver Set(Solver solver, string setting) => setting.Split('=', 2) is [var key, var value]
        ? solver.With(key, value)
        : throw new InputException($"--set takes KEY=VALUE, not '{setting}'. 'packlab methods' lists the keys.");
}
