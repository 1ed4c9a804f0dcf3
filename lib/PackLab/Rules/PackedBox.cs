using System.Runtime.CompilerServices;
using static PackLab.Precision;

namespace PackLab;

/// <summary>A box in its place, as a rule or an objective sees it. Its comparisons allow 1e-6.</summary>
public readonly record struct PackedBox
{
    private readonly double gap;

    internal PackedBox(int index, Box type, Point position, Size size, double gap) =>
        (Index, Type, Position, Size, this.gap) = (index, type, position, size, gap);

    /// <summary>Its place in <see cref="LoadView.Boxes"/>.</summary>
    public int Index { get; }

    /// <summary>What it is a copy of.</summary>
    public Box Type { get; }

    /// <summary>Its lowest corner.</summary>
    public Point Position { get; }

    /// <summary>Its extents as placed.</summary>
    public Size Size { get; }

    /// <summary>The corner opposite <see cref="Position"/>.</summary>
    public Point End => new(Position.X + Size.Length, Position.Y + Size.Width, Position.Z + Size.Height);

    /// <summary>Its center, where its weight acts.</summary>
    public Point Center => new(Position.X + Size.Length / 2, Position.Y + Size.Width / 2, Position.Z + Size.Height / 2);

    /// <summary>Whether it stands on the floor.</summary>
    public bool IsOnFloor => Position.Z <= Slack;

    /// <summary>
    /// Whether, along an axis, it ends where the other begins or before. Along z, it is wholly below.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool EndsBefore(PackedBox other, Axis axis) => Position[axis] + Size[axis] <= other.Position[axis] + Slack;

    /// <summary>Whether the two share a stretch of an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlaps(PackedBox other, Axis axis) => !EndsBefore(other, axis) && !other.EndsBefore(this, axis);

    /// <summary>Whether it is higher than the other, however far, and their footprints share an area.</summary>
    public bool IsAbove(PackedBox other) =>
        other.EndsBefore(this, Axis.Z) && Overlaps(other, Axis.X) && Overlaps(other, Axis.Y);

    /// <summary>Whether it is above the other by no more than the problem's <see cref="Support.Gap"/>.</summary>
    public bool RestsOn(PackedBox other) => Position.Z <= other.End.Z + gap + Slack && IsAbove(other);

    /// <summary>As messages name it, counting from 1: <c>box 3 'crate'</c>.</summary>
    public override string ToString() => $"box {Text.Of(Index + 1)} '{Type?.Id}'";
}
