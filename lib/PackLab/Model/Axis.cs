namespace PackLab;

/// <summary>A direction in a container, from its front left bottom corner.</summary>
public enum Axis
{
    /// <summary>Along the length.</summary>
    X,

    /// <summary>Along the width.</summary>
    Y,

    /// <summary>Up.</summary>
    Z,
}
