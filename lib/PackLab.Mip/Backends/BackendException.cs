namespace PackLab.Mip;

/// <summary>
/// A solver failed, as without a licence, on too large a model or in a crash. The message has its own words.
/// </summary>
/// <remarks>
/// There is then no result, not even the warm start. The command line exits with code 2, and in a study the run counts
/// as failed.
/// </remarks>
public sealed class BackendException : InputException
{
    /// <summary>A failure, with a message for the user.</summary>
    public BackendException(string message) : base(message) { }

    /// <summary>A failure, with a message for the user and the error behind it.</summary>
    public BackendException(string message, Exception innerException) : base(message, innerException) { }
}
