namespace PackLab.Mip;

/// <summary>An unknown of one <see cref="MipModel"/>, which makes it.</summary>
public sealed class Variable : Linear
{
    internal Variable(int index, string name, double lower, double upper, bool isInteger) : base([], 0)
    {
        (Index, Name, Lower, Upper, IsInteger) = (index, name, lower, upper, isInteger);
        Terms = [new Term(this, 1)];
    }

    /// <summary>Its name in exported files and in messages.</summary>
    public string Name { get; }

    /// <summary>Its least value, which may be infinite.</summary>
    public double Lower { get; }

    /// <summary>Its greatest value, which may be infinite.</summary>
    public double Upper { get; }

    /// <summary>Whether it takes whole values only.</summary>
    public bool IsInteger { get; }

    internal int Index { get; }
}
