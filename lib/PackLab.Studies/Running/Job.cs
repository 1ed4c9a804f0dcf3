namespace PackLab.Studies;

/// <summary>One run to make.</summary>
internal sealed record Job(Solver Method, Case Instance, Budget Budget, RunIds Ids)
{
    private string? id;

    /// <summary>Its place in its study.</summary>
    public int Index { get; init; }

    /// <summary>Its name in a store. A cluster's node is told it.</summary>
    public string Id { get => id ??= Ids.IdOf(this); init => id = value; }

    /// <summary>A record holds its problem, and no file holds a user's own rule or objective.</summary>
    public bool CanBeStored => Instance.CanBeWritten;
}
