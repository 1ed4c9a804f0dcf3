using System.CommandLine;

namespace PackLab.Cli;

/// <summary>An option that takes one word, such as a name or a path.</summary>
internal sealed class WordOption : Option<string>
{
    public WordOption(string name, string helpName, string description) : base(name) =>
        (HelpName, Description) = (helpName, description);
}
