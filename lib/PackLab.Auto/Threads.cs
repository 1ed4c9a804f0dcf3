using System.Runtime.ExceptionServices;

namespace PackLab.Search;

internal static class Threads
{
    /// <summary>Runs some tasks on the budget's threads. An error, as of a user's rule, is thrown as it was.</summary>
    public static void Run(int tasks, SearchContext context, Action<int> task)
    {
        try
        {
            Parallel.For(0, tasks, new ParallelOptions { MaxDegreeOfParallelism = context.Budget.Threads }, task);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }
}
