using System.CommandLine;
using System.Globalization;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary><c>packlab target-runner</c>, which irace calls for each experiment.</summary>
internal sealed class TargetRunnerCommand : Command
{
    private const string Form = "CONFIG_ID INSTANCE_ID SEED INSTANCE [BOUND] SWITCHES…";

    private readonly Terminal terminal;
    private readonly MethodOptions method = new();
    private readonly RunLimitOptions limits = new();

    private readonly Argument<string[]> call = new("CALL")
    {
        Description = $"After '--', irace's call: {Form} A switch is --KEY VALUE, --KEY=VALUE or KEY=VALUE. "
            + "INSTANCE is a built-in name or a file of one instance. BOUND is a time limit in seconds, and the lower "
            + "of it and --time-limit holds. The run has one thread.",
    };

    private readonly Option<bool> batch = new("--batch")
    {
        Description = "Answers each line of standard input as a call, with tabs or else spaces between its words.",
    };

    public TargetRunnerCommand(Terminal terminal) : base("target-runner", "Makes a run for irace, and prints its cost.")
    {
        this.terminal = terminal;
        method.AddTo(this);
        limits.AddTo(this);
        Add(batch);
        Add(call);
        SetAction(Run);
    }

    // irace reads standard error as part of the answer, so nothing is told there.
    private int Run(ParseResult parsed)
    {
        var (solver, budget, words) = (method.Read(parsed), limits.Read(parsed), parsed.GetValue(call) ?? []);
        if (parsed.GetValue(batch) && words.Length > 0)
        {
            throw new InputException("--batch reads its calls from standard input. Give none on the command line.");
        }

        foreach (string[] one in parsed.GetValue(batch) ? Calls(Console.In) : [words])
        {
            double cost = CostOf(one, solver, budget with { Cancellation = terminal.Interrupted });
            if (terminal.Interrupted.IsCancellationRequested) throw new InputException("Interrupted: no cost.");
            terminal.Out.WriteLine(double.IsFinite(cost) ? Parameter.Format(cost) : "Inf");
        }

        return App.Success;
    }

    internal static IEnumerable<string[]> Calls(TextReader input)
    {
        while (input.ReadLine() is { } line)
        {
            string[] words = line.Split(line.Contains('\t') ? '\t' : ' ', StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0) yield return words;
        }
    }

    private static double CostOf(string[] call, Solver solver, Budget budget)
    {
        if (call is not [_, _, var seedText, var instance, .. var switches])
        {
            throw new InputException($"irace's call must follow '--', and is: {Form}");
        }

        if (!int.TryParse(seedText, CultureInfo.InvariantCulture, out int seed))
        {
            throw new InputException($"The seed must be a whole number, not '{seedText}'. The call is: {Form}");
        }

        if (switches is [var first, .. var rest] && Dimension.AsNumber(first) is { } seconds)
        {
            var bound = Budget.Seconds(seconds).Time;
            (budget, switches) = (budget with { Time = budget.Time < bound ? budget.Time : bound }, rest);
        }

        solver = Switched(solver, new Queue<string>(switches));
        var problems = InstanceSource.Find(instance);
        return problems is [var problem]
            ? Tuner.CostOf(solver.Solve(problem, budget with { Seed = seed }), solver.LeavesToLuck)
            : throw new InputException($"{instance} names {problems.Count} instances. Name one, as in FILE#3.");
    }

    private static Solver Switched(Solver solver, Queue<string> words)
    {
        while (words.TryDequeue(out string? word))
        {
            if (word == "--set") continue;
            solver = word.TrimStart('-').Split('=', 2) switch
            {
                [var key, var value] => solver.With(key, value),
                [var key] when word.StartsWith('-') && words.TryDequeue(out string? value) => solver.With(key, value),
                _ => throw new InputException(
                    $"'{word}' is not a switch with a value. In parameters.txt, write the switch as \"--KEY \"."),
            };
        }

        return solver;
    }
}
