using System.CommandLine;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary>The options that send a study to a cluster.</summary>
internal sealed class SlurmOptions
{
    private readonly Option<bool> slurm =
        new("--slurm") { Description = "Submits the runs as job arrays, waits, and resubmits what is lost." };

    private readonly WordOption
        partition = new("--partition", "NAME", "Slurm's partition."),
        account = new("--account", "NAME", "Slurm's account."),
        time = new("--time", "H:MM:SS", "The time limit of each Slurm task."),
        memory = new("--memory", "SIZE", "The memory of each Slurm task, as in 4G.");

    private readonly NumberOption<int> runs = new("--runs-per-task", "N", "Default: about ten minutes' worth.");

    private readonly Option<string[]> arguments = new("--sbatch")
    {
        HelpName = "ARGUMENT",
        Description = "Goes to sbatch, as in --sbatch=--qos=long. May be repeated.",
    };

    private Option[] Settings => [partition, account, time, memory, runs, arguments];

    public void AddTo(Command command) => Array.ForEach([slurm, .. Settings], command.Add);

    public Slurm? Read(ParseResult parsed)
    {
        if (!parsed.GetValue(slurm))
        {
            return Array.Find(Settings, option => parsed.GetResult(option) is not null) is { } idle
                ? throw new InputException($"{idle.Name} is for a cluster. Add --slurm, or leave it out.")
                : null;
        }

        return new Slurm
        {
            Partition = parsed.GetValue(partition),
            Account = parsed.GetValue(account),
            Time = parsed.GetValue(time),
            Memory = parsed.GetValue(memory),
            RunsPerTask = parsed.GetValue(runs),
            Arguments = parsed.GetValue(arguments) ?? [],
        };
    }
}
