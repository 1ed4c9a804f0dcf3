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
}
