using System.Diagnostics;
using Deedle;
using PackLab.Studies;

namespace PackLab.Benchmarks;

/// <summary>Timing and printing.</summary>
internal static class Bench
{
    public static (T Value, double Seconds) Time<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    /// <summary>Prints a Markdown table, ready for the docs.</summary>
    public static void Print(string title, Frame<int, string> table)
    {
        Console.WriteLine($"\n{title}\n\n| {string.Join(" | ", table.ColumnKeys)} |");
        Console.WriteLine($"|{string.Concat(table.ColumnKeys.Select(_ => "---|"))}");
        foreach (var row in table.Rows.Values)
        {
            var cells = row.GetAllValues()
                .Select(cell => cell.ValueOrDefault is double number ? $"{number:0.###}" : cell.ValueOrDefault);
            Console.WriteLine($"| {string.Join(" | ", cells)} |");
        }
    }

    /// <summary>Runs a study afresh: a stored run would say nothing about speed.</summary>
    public static Frame<int, string> RunAfresh<T>(this Study<T> study) where T : Solver => study.StoreIn(null).Run();
}
