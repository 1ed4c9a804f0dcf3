using System.Numerics;
using PackLab.Geometry;

namespace PackLab.Bounding;

/// <summary>A type of container as some boxes see it: how each may lie, and how much room they can use.</summary>
internal sealed class Berth
{
    private const int LongestRow = 1 << 16, MostShifts = 2000;

    private readonly Cells stated;
    private readonly Cells[] least;

    // The volume between the cuts and obstacles; infinite where the room says all.
    private readonly double usable;

    public Berth(Container container, Box[] boxes, Ruler ruler, bool singleLayer)
    {
        (Container, Boxes, stated) = (container, boxes, ruler.Room(container.Size));
        usable = container.LostVolume > 0 ? container.Volume : double.PositiveInfinity;
        Shapes = Array.ConvertAll(boxes, ShapesOf);
        least = Array.ConvertAll(Shapes, Least);
        Room = new Cells(Reach(one => one.X), Reach(one => one.Y), Reach(one => one.Z));

        Cells[] ShapesOf(Box box)
        {
            if (box.Weight > container.Payload + Precision.Slack) return [];
            if (box.Uses.Count > 0 && !Infeasibility.Takes(container, box)) return [];
            var shapes = new List<Cells>(6);
            foreach (var size in box.Orientations())
            {
                if (!Infeasibility.HasRoomFor(container, size)) continue;

                // In a single layer, nothing can use the room above a box.
                var shape = ruler.Measure(size, container.Size);
                shapes.Add(singleLayer ? shape with { Z = stated.Z } : shape);
            }

            return [.. shapes];
        }
    }

    public Container Container { get; }

    public Box[] Boxes { get; }

    /// <summary>For each box, the orientations that fit; none if the container does not take it.</summary>
    public Cells[][] Shapes { get; }

    /// <summary>The sides, drawn in to the longest row of boxes. Any load fits, once pushed into a corner.</summary>
    public Cells Room { get; }

    public bool Takes(int box) => Shapes[box].Length > 0;

    /// <summary>The share of the room that a box takes by its volume alone.</summary>
    public double VolumeShare(int box)
    {
        if (!Takes(box)) return double.PositiveInfinity;
        double cells = double.PositiveInfinity;
        foreach (var shape in Shapes[box]) cells = Math.Min(cells, shape.RealVolume);
        return Math.Max(cells / Room.RealVolume, Ruler.SureVolume(Boxes[box]) / usable);
    }

    /// <summary>False if two boxes, or two copies of one, are too large or too heavy to go in together.</summary>
    public bool MightShare(int first, int second)
    {
        var (a, b) = (least[first], least[second]);
        return Takes(first) && Takes(second)
            && (a.X + b.X <= stated.X || a.Y + b.Y <= stated.Y || a.Z + b.Z <= stated.Z)
            && !(Boxes[first].Weight + Boxes[second].Weight > Container.Payload + Precision.Slack);
    }

    private static Cells Least(Cells[] shapes)
    {
        var least = shapes.Length == 0 ? default : shapes[0];
        foreach (var (x, y, z) in shapes) least = new(Math.Min(least.X, x), Math.Min(least.Y, y), Math.Min(least.Z, z));
        return least;
    }

    /// <summary>Subset sums in a set of bits. Where that is too much work, the wall stays where it is.</summary>
    private int Reach(Func<Cells, int> side)
    {
        int wall = side(stated), shifts = 0;
        if (wall > LongestRow) return wall;

        BigInteger sums = 1, within = (BigInteger.One << (wall + 1)) - 1;
        for (int box = 0; box < Boxes.Length; box++)
        {
            for (int copy = 0; copy < Boxes[box].Quantity; copy++)
            {
                var before = sums;
                foreach (var shape in Shapes[box]) sums |= (before << side(shape)) & within;
                if (sums.GetBitLength() > wall || (shifts += Shapes[box].Length) > MostShifts) return wall;
                if (sums == before) break;
            }
        }

        return Math.Max(1, (int)sums.GetBitLength() - 1);
    }
}
