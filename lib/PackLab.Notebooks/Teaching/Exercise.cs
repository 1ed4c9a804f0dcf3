using System.Diagnostics.CodeAnalysis;

namespace PackLab.Notebooks;

/// <summary>Marks a student's answer under the running cell. No answer makes the cell fail.</summary>
public static class Exercise
{
    /// <summary>
    /// Runs a check, and shows <c>passed</c>, <c>not yet</c> with a hint, or <c>not answered</c> if the answer throws
    /// <see cref="NotImplementedException"/>.
    /// </summary>
    /// <param name="check">Tries the answer with <see cref="Expect"/>, and returns what to say if it passes.</param>
    /// <returns>Whether it passed, so that later cells can use the answer or do without.</returns>
    public static bool Check(Func<string> check)
    {
        var (passed, html) = Mark(check);
        Notebook.Show(html);
        return passed;
    }

    /// <summary>Within <see cref="Check"/>: unless the condition holds, ends the check with this hint.</summary>
    public static void Expect([DoesNotReturnIf(false)] bool condition, string hint)
    {
        if (!condition) throw new WrongAnswerException(hint);
    }

    internal static (bool Passed, string Html) Mark(Func<string> check)
    {
        try
        {
            return (true, Line("valid", "passed", check()));
        }
        catch (Exception error)
        {
            return (false, (error is AggregateException ? error.GetBaseException() : error) switch
            {
                NotImplementedException =>
                    Line("none-found", "not answered", "Write your answer in place of the throw, and run the cell."),
                WrongAnswerException wrong => Line("invalid", "not yet", wrong.Message),
                var other => Line("invalid", "not yet", $"Your answer led to {other.GetType().Name}: {other.Message}"),
            });
        }
    }

    private static string Line(string style, string mark, string text) =>
        $"<p class=\"mark\">{Html.Badge(style, mark)} {Html.Encode(text)}</p>";

    private sealed class WrongAnswerException(string hint) : Exception(hint);
}
