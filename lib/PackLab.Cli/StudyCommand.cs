using System.CommandLine;
using System.Globalization;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary><c>packlab study</c>: <c>run</c>, <c>status</c>, and the <c>task</c> that a cluster's nodes run.</summary>
internal sealed class StudyCommand : Command
{
    private const int MostListed = 10;

    private readonly Terminal terminal;
    private readonly SlurmOptions slurm = new();

    private readonly WordOption
        store = new("--store", "DIR", "The folder that keeps the runs. Default: PACKLAB_STORE."),
        csv = new("--csv", "OUT", "Writes a row for each run that has ended."),
        shard = new("--shard", "I/N", "Takes only every N-th run, from the I-th on. I counts from 1.");

    private readonly Option<bool>
        retry = new("--retry") { Description = "Makes the failed runs again." },
        recompute = new("--recompute") { Description = "Discards the study's stored runs, and makes them again." };

    private readonly NumberOption<int> cores = new("--cores", "N", "The most cores to use here. Default: all.");

    public StudyCommand(Terminal terminal) : base("study", "Runs an experiment from a file, and keeps every run.")
    {
        this.terminal = terminal;
        var file = new Argument<string>("FILE") { Description = "A study file." };
        var run = new Command("run", "Makes the runs that the store lacks. It runs any command that the file names.")
        {
            file, store, csv, shard, retry, recompute, cores,
        };
        slurm.AddTo(run);
        run.SetAction(parsed => Run(parsed, parsed.GetRequiredValue(file)));

        var anyFile = new Argument<string?>("FILE")
        {
            Description = "A study file. Without one, all that the store holds.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var status = new Command("status", "Counts the runs that are done, failed and missing.")
        {
            anyFile, store, csv, shard,
        };
        status.SetAction(parsed => parsed.GetValue(anyFile) is { } path ? Status(parsed, path) : Inventory(parsed));

        var list = new Argument<string>("RUNS");
        var index = new Argument<int?>("TASK") { Arity = ArgumentArity.ZeroOrOne };
        var task = new Command("task") { list, index };
        task.Hidden = true;
        task.SetAction(parsed =>
            Batch.RunTask(parsed.GetRequiredValue(list), parsed.GetValue(index), terminal.Interrupted));
        foreach (var command in (Command[])[run, status, task]) Add(command);
    }

    private int Run(ParseResult parsed, string path)
    {
        var design = Read(parsed, path) with
        {
            RetriesFailed = parsed.GetValue(retry),
            Recomputes = parsed.GetValue(recompute),
            Slurm = slurm.Read(parsed),
            Cores = parsed.GetValue(cores) ?? Environment.ProcessorCount,
        };
        if (design.Cores < 1) throw new InputException($"--cores takes at least 1, not {design.Cores}.");

        var ledger = new Ledger(design, new StudyLines(terminal));
        try
        {
            Study.Execute(ledger, terminal.Interrupted);
        }
        catch (OperationCanceledException) when (terminal.Interrupted.IsCancellationRequested)
        {
            terminal.Tell(
                $"Interrupted. {(design.Slurm is null ? "" : "Queued tasks go on. ")}The same command resumes"
                + (design.Recomputes ? ", without --recompute." : "."));
            Print(ledger);
            return App.NoValidPlan;
        }

        Report(parsed, ledger);
        if (ledger.Progress.Reused is > 0 and int reused)
        {
            terminal.Print([$"{Text.Count(reused, "run was", "runs were")} reused. --recompute makes them again."]);
        }

        return ledger.Progress.Failed == 0 ? App.Success : App.NoValidPlan;
    }

    private int Status(ParseResult parsed, string path)
    {
        Report(parsed, Ledger.Stored(Read(parsed, path)));
        return App.Success;
    }

    private int Inventory(ParseResult parsed)
    {
        var (rows, damaged) = StoredRuns.Rows(Store(parsed));
        terminal.Print(
        [
            $"{Text.Count(rows.Length, "run", "runs")}: {rows.Count(row => row.Error is not null)} failed",
            .. damaged == 0 ? [] : (string[])[$"{Text.Count(damaged, "record is", "records are")} damaged"],
            .. rows.CountBy(row => $"{row.Method}, version {row.Version}, build {row.Build}")
                .Select(kind => $"{kind.Value,8} of {kind.Key}"),
        ]);
        if (parsed.GetValue(csv) is { } output) AtomicFile.Write(output, RunTable.Of(rows).ToCsv());
        return App.Success;
    }

    private void Report(ParseResult parsed, Ledger ledger)
    {
        Print(ledger);
        if (parsed.GetValue(csv) is { } output) AtomicFile.Write(output, RunTable.Of(ledger).ToCsv());
    }

    private void Print(Ledger ledger)
    {
        var (done, reused, total, _) = ledger.Progress;
        int failed = ledger.Progress.Failed;
        string made = done > reused ? $" ({done - reused} made now)" : "";
        terminal.Print(
        [
            $"{Text.Count(total, "run", "runs")}: {done - failed} done, {failed} failed, {total - done} missing{made}",
            .. ledger.Ended.Where(run => run.Row.Error is not null).Take(MostListed)
                .Select(run => $"failed: {run.Row}: {run.Row.Error}"),
            .. failed == 0 ? [] : (string[])["'packlab study run --retry' makes the failed runs again."],
            .. new Forecast(ledger).On(LocalExecutor.AtOnce(ledger.Design)) is { } outlook ? (string[])[outlook] : [],
        ]);
    }

    private Design Read(ParseResult parsed, string path)
    {
        var design = StudyReader.Read(path) with { Store = Store(parsed), Shard = Shard(parsed) };
        var unseen = design.Arms.Select(arm => arm.Method).Where(method => !RunIds.IsReusable(method));
        foreach (string name in unseen.Select(method => method.Name).Distinct())
        {
            terminal.Tell(
                $"note: {name} lists no \"inputs\", so its stored runs count as missing. List them to resume the "
                + "study, or to join its shards.");
        }

        if (parsed.GetValue(csv) is not { } output) return design;
        AtomicFile.RequireWritable(output);
        return AtomicFile.Resolve(output) != AtomicFile.Resolve(path)
            ? design
            : throw new InputException($"{output}: this would overwrite the study. Name another file.");
    }

    private string Store(ParseResult parsed) =>
        (parsed.GetValue(store) ?? Environment.GetEnvironmentVariable(RunStore.Variable)) is { Length: > 0 } folder
            ? folder
            : throw new InputException("Name the folder that keeps the runs, with --store DIR.");

    private (int, int) Shard(ParseResult parsed) => parsed.GetValue(shard) is not { } text ? (1, 1)
        : text.Split('/') is [var first, var second]
            && int.TryParse(first, CultureInfo.InvariantCulture, out int index)
            && int.TryParse(second, CultureInfo.InvariantCulture, out int count) && index >= 1 && index <= count
            ? (index, count)
            : throw new InputException($"--shard takes I/N with I from 1 to N, as in 1/4, not '{text}'.");
}
