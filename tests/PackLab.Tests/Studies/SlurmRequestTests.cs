using CsCheck;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Studies;

public class SlurmRequestTests
{
    private static readonly TimeSpan Needed = TimeSpan.FromMinutes(20);

    [Theory]
    [InlineData("-M b")]
    [InlineData("-Mb")]
    [InlineData("-vHMb")]
    [InlineData("-QM b")]
    [InlineData("--clusters=b")]
    [InlineData("--clusters b")]
    [InlineData("--cluster=b")]
    [InlineData("--cluster b")]
    [InlineData("-M a --exclusive --clusters b --cluster-constraint fast")]
    [InlineData("--site-flag -M b --comment=-Ma -C -Ma -k")]
    [InlineData("SBATCH_CLUSTERS=b")]
    [InlineData("SBATCH_CLUSTERS=a SLURM_CLUSTERS=b")]
    [InlineData("SLURM_CLUSTERS=a -Mb")]
    public void The_cluster_is_the_one_that_sbatch_would_take(string line)
    {
        var request = Request(line);
        Assert.Equal("b", request.Clusters);
        Assert.Equal("b", Request(string.Join(' ', request.Arguments(Needed))).Clusters);
    }

    [Theory]
    [InlineData("", "20", null)]
    [InlineData("-t5", "5", 5)]
    [InlineData("-t 9 --time 0:05:00", "0:05:00", 5)]
    [InlineData("--time -1", "-1", null)]
    [InlineData("--time=UNLIMITED", "UNLIMITED", null)]
    [InlineData("SBATCH_TIMELIMIT=7", "7", 7)]
    [InlineData("SBATCH_TIMELIMIT=7 -t5", "5", 5)]
    [InlineData("--time-m=30", "30", 30)]
    [InlineData("--time=60 --time-min=30", "60", 30)]
    public void A_users_own_time_wins_and_sizes_the_tasks(string line, string time, int? minutes)
    {
        var request = Request(line);
        Assert.Equal(time, SbatchOption.Read(request.Arguments(Needed)).Last(option => option.Name == "time").Value);
        Assert.Equal(minutes, request.TaskLimit?.TotalMinutes);
    }

    [Fact]
    public void Other_arguments_reach_sbatch_as_they_are()
    {
        string[] words = ["--qos", "long", "-C", "epyc", "--nice", "--gres=gpu:1", "-c8", "--part", "cpu"];
        Assert.Equal(words, Request(string.Join(' ', words)).Arguments(needed: null));
    }

    [Theory]
    [InlineData("-J mine", "--job-name.")]
    [InlineData("--job=mine -o out", "--job-name and --output.")]
    [InlineData("--chdir=..", "--chdir.")]
    [InlineData("--comment=mine", null)]
    public void What_a_study_overrides_is_said(string line, string? names) =>
        Assert.Equal(names, Request(line).Overridden?.Split("overrides ")[1]);

    [Theory]
    [InlineData("--array=1-9%2", "its own arrays")]
    [InlineData("--arr 1-9", "--arr 1-9: a study makes")]
    [InlineData("-Ha1-9", "its own arrays")]
    [InlineData("--wrap=true", "its own script")]
    [InlineData("-vW", "its own waiting")]
    [InlineData("--wait", "its own waiting")]
    [InlineData("--test", "nothing would be submitted")]
    [InlineData("--uid=7", "your own jobs")]
    [InlineData("--exclusive user", "take 'user' for the script")]
    [InlineData("-N1 : -N2", "take ':' for the script")]
    [InlineData("--", "take '--' for the script")]
    [InlineData("-M", "-M needs a value")]
    [InlineData("-c1", "2 threads")]
    [InlineData("-p gpu", "--partition is given twice")]
    [InlineData("-t 1", "longer than a task's time of 1.")]
    [InlineData("-t 9 --time-min=1", "time of --time-min=1")]
    [InlineData("SBATCH_TIMELIMIT=1", "time of SBATCH_TIMELIMIT=1")]
    public void What_a_study_cannot_work_with_is_refused(string line, string cause) =>
        Assert.Contains(cause, RefusalOf(() => Request(line)));

    [Theory]
    [InlineData("90", 5400)]
    [InlineData("2:30", 150)]
    [InlineData("4:00:01", 14_401)]
    [InlineData("1-", 86_400)]
    [InlineData("1-12", 129_600)]
    [InlineData("1-0:30", 88_200)]
    [InlineData("UNLIMITED", null)]
    [InlineData("infinite", null)]
    [InlineData("-1", null)]
    [InlineData("0", null)]
    [InlineData("0-0:00", null)]
    public void Times_are_read_as_sbatch_reads_them(string text, int? seconds) =>
        Assert.Equal(seconds, SlurmTime.Parse(text)?.TotalSeconds);

    [Fact]
    public void Any_time_is_read_back_from_its_longest_spelling() => Gen.Int[1, int.MaxValue].ForAll(seconds =>
    {
        var time = TimeSpan.FromSeconds(seconds);
        Assert.Equal(time, SlurmTime.Parse($"{time.Days}-{time.Hours}:{time.Minutes:00}:{time.Seconds:00}"));
    }, cases: 200);

    [Theory]
    [InlineData("")]
    [InlineData("4h")]
    [InlineData("1.5")]
    [InlineData("-2")]
    [InlineData("1:")]
    [InlineData("1:2:3:4")]
    [InlineData("99999-0")]
    public void A_bad_time_is_refused(string text) =>
        Assert.Contains("or UNLIMITED, not", RefusalOf(() => SlurmTime.Parse(text)));

    /// <summary>From variables and arguments as a shell's line has them, for runs of a minute on two threads.</summary>
    private static SlurmRequest Request(string line)
    {
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var variables = words.TakeWhile(word => word[0] == 'S').Select(word => word.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        var slurm = new Slurm
        {
            Partition = "cpu",
            Arguments = words[variables.Count..],
            Variables = variables.GetValueOrDefault,
        };
        return new SlurmRequest(slurm, threads: 2, longestRun: TimeSpan.FromMinutes(1));
    }
}
