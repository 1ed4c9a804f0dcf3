using PackLab.Cli;

namespace PackLab.Tests.Cli;

/// <summary>What a run of the command line, inside this process, returned and printed.</summary>
internal sealed record Outcome(int Code, string Out, string Error)
{
    public static Outcome Of(params string[] args) => Of(terminal => terminal, args);

    public static Outcome Of(Func<Terminal, Terminal> arrange, params string[] args)
    {
        using StringWriter output = new(), error = new();
        int code = App.Run(args, arrange(new Terminal(output, error)));
        return new Outcome(code, output.ToString(), error.ToString());
    }

    /// <summary>Asserts exit code 2, no result, and a message without a stack trace.</summary>
    public void IsRefusal(string message)
    {
        Assert.Equal((2, ""), (Code, Out));
        Assert.Contains(message, Error);
        Assert.DoesNotContain("Exception", Error);
    }
}
