namespace PackLab.Notebooks;

/// <summary>What the colour of a box tells in a 3D view.</summary>
public enum ColorBy
{
    /// <summary>Its <see cref="Box.Id"/>.</summary>
    Type,

    /// <summary>Its <see cref="Box.Family"/>. Grey if it has none.</summary>
    Family,

    /// <summary>The share of its base that rests on the floor or on boxes.</summary>
    Support,

    /// <summary>Its <see cref="Box.Stop"/>, from yellow for the first to violet for the last. Grey if none.</summary>
    Stop,

    /// <summary>Its <see cref="Box.Shipment"/>. Grey if it has none.</summary>
    Shipment,
}
