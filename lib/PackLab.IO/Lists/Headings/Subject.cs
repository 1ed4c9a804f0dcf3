namespace PackLab.IO.Lists;

/// <summary>What a heading is mainly about. Its column's cells, and the other columns, have the last word.</summary>
internal enum Subject
{
    Unknown,

    /// <summary>One side.</summary>
    Side,

    /// <summary>All three sides.</summary>
    Size,
    Weight,
    Volume,

    /// <summary>How many there are, of boxes or of goods.</summary>
    Count,

    /// <summary>How many of one thing are in another, as in <c>Pcs/Ctn</c>.</summary>
    Pack,

    /// <summary>The numbers written on the boxes, as in <c>Carton No.</c>.</summary>
    Numbering,
    Restriction,
    Money,
    Name,
    Other,
}
