using System.CommandLine;

namespace PackLab.Cli;

/// <summary>The <c>packlab</c> command: its subcommands, and what becomes of their errors.</summary>
internal static class App
{
    public const int Success = 0, NoValidPlan = 1, BadInput = 2;

    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        var root = new RootCommand("Packs boxes into containers, and checks plans against every rule.")
        {
            new SolveCommand(terminal),
        };

        // Setting the others up would count against the time limit.
        foreach (var command in args is ["solve", ..] ? [] : Others(terminal)) root.Add(command);
        try
        {
            var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            return parsed.Errors.Count > 0 ? RefuseUsage(parsed, terminal) : parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
        }
        catch (Exception error)
        {
            terminal.Tell(error is InputException
                ? $"packlab: {error.Message}"
                : $"packlab: unexpected {error.GetType().Name}: {error.Message}");
            return BadInput;
        }
    }

    private static Command[] Others(Terminal terminal) =>
    [
        new CheckCommand(terminal), new ParetoCommand(terminal), new TuneCommand(terminal),
        new TargetRunnerCommand(terminal), new StudyCommand(terminal), new MethodsCommand(terminal),
        new SolversCommand(terminal),
    ];

    private static int RefuseUsage(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        string[] names = [.. command.Subcommands.Where(one => !one.Hidden).Select(one => one.Name)];
        if (names.Length == 0) names = [.. command.Options.Select(option => option.Name)];

        // A misspelt option is taken for an argument, or left over. Either way it is the cause of the other errors.
        string? unknown = command.Subcommands.Count > 0
            ? parsed.UnmatchedTokens.ElementAtOrDefault(0)
            : parsed.CommandResult.Children.OfType<System.CommandLine.Parsing.ArgumentResult>()
                .SelectMany(argument => argument.Tokens, (_, token) => token.Value).Concat(parsed.UnmatchedTokens)
                .FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal));
        var messages = unknown is null
            ? parsed.Errors.Select(error => error.Message)
            : [$"'{unknown}' is unknown. {Suggestion.For(unknown, names)}"];

        foreach (string message in messages) terminal.Tell($"packlab: {message}");
        terminal.Tell($"See 'packlab {WordsOf(command)}--help'.");
        return BadInput;
    }

    private static string WordsOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{WordsOf(parent)}{command.Name} " : "";
}
