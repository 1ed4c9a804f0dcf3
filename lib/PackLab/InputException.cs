namespace PackLab;

/// <summary>
/// Input that PackLab cannot use: a file, a problem, a name or a parameter. The message names the cause.
/// </summary>
public class InputException : Exception
{
    /// <summary>A refusal, with a message for the user.</summary>
    public InputException(string message) : base(message) { }

    /// <summary>A refusal, with a message for the user and the error behind it.</summary>
    public InputException(string message, Exception innerException) : base(message, innerException) { }

    /// <summary>Set by a notebook, which prints a failed cell's exception whole.</summary>
    internal static bool HidesTrace { get; set; }

    /// <summary>Empty in a notebook, where it would bury the cause. On null, the kernel would hang.</summary>
    public override string? StackTrace => HidesTrace ? "" : base.StackTrace;

    /// <summary>In a notebook this is the message alone.</summary>
    public override string ToString() => HidesTrace ? Message : base.ToString();
}
