namespace PackLab;

/// <summary>
/// Lets a store reuse the runs of a method of your own. It vouches that a result depends on nothing but the problem,
/// the budget, the method's parameters, the .NET assemblies that it references, and these files.
/// </summary>
public interface IDeclaresInputs
{
    /// <summary>The files and folders that it reads or runs, such as scripts and tables. It may be empty.</summary>
    IEnumerable<string> InputFiles { get; }
}
