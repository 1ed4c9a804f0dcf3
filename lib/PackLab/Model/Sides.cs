namespace PackLab;

/// <summary>A set of the three sides of a box or a container.</summary>
[Flags]
public enum Sides
{
    /// <summary>No side.</summary>
    None = 0,

    /// <summary>The length.</summary>
    Length = 1,

    /// <summary>The width.</summary>
    Width = 2,

    /// <summary>The height.</summary>
    Height = 4,

    /// <summary>All three.</summary>
    All = Length | Width | Height,
}
