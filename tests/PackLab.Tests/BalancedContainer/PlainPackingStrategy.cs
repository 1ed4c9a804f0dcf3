using PackLab.Geometry;
using PackLab.Papers.BalancedContainer;

namespace PackLab.Tests.BalancedContainer;

/// <summary>Section 4.1 step by step, with sorted lists and no short cuts: the slow twin of the real decoder.</summary>
internal sealed class PlainPackingStrategy(BoxTable cargo, bool buildsBlocks)
{
    private readonly List<(Cells At, Cells Size)> taken = [];
    private readonly List<Position> positions = [new(default, cargo.Room.X, cargo.Room.Y)];

    public IEnumerable<Block> Decode(Chromosome chromosome)
    {
        var waiting = chromosome.Items.Zip(
            chromosome.Rotations, (item, turn) => (Type: cargo.TypeOfItem[item], Turn: turn)).ToList();
        var refused = new List<int>();
        while (waiting.Count > 0)
        {
            var (type, turn) = waiting[0];
            waiting.RemoveAt(0);
            if (Choose(cargo.Rotations[type], turn).FirstOrDefault() is not ({ } at, var rotation))
            {
                refused.Add(type);
                continue;
            }

            int available = 1 + waiting.Count(gene => gene.Type == type) + refused.Count(other => other == type);
            var count = Build(at, cargo.Rotations[type][rotation], buildsBlocks ? available : 1);
            for (int copy = 1; copy < count.Volume; copy++)
            {
                int next = waiting.FindIndex(gene => gene.Type == type);
                if (next >= 0) waiting.RemoveAt(next);
                else refused.Remove(type);
            }

            yield return new Block(type, rotation, at, count);
        }
    }

    private IEnumerable<(Cells? At, int Rotation)> Choose(Cells[] sizes, int turn)
    {
        var rotations = sizes.Select((_, attempt) => (turn + attempt) % sizes.Length).ToList();
        var listA = positions.OrderBy(one => one.At.X).ThenBy(one => one.At.Z).ThenBy(one => one.At.Y);
        var listB = positions.OrderByDescending(one => one.At.X)
            .ThenBy(one => one.At.Z).ThenByDescending(one => one.At.Y);
        var firstPhase =
            from rotation in rotations
            from position in listA
            let size = sizes[rotation]
            where size.X <= position.SpaceLength && size.Y <= position.SpaceWidth
            where size.X == position.SpaceLength || size.Y == position.SpaceWidth
            select (position.At, rotation);
        var secondPhase = from rotation in rotations from position in listB select (position.At, rotation);
        return firstPhase.Concat(secondPhase).Where(choice => Fits(choice.At, sizes[choice.rotation]))
            .Select(choice => ((Cells?)choice.At, choice.rotation));
    }

    private Cells Build(Cells at, Cells box, int available)
    {
        var count = new Cells(1, 1, 1);
        while (Allowed(count with { Y = count.Y + 1 })) count = count with { Y = count.Y + 1 };
        while (Allowed(count with { X = count.X + 1 })) count = count with { X = count.X + 1 };
        while (Allowed(count with { Z = count.Z + 1 })) count = count with { Z = count.Z + 1 };

        var size = SizeOf(count);
        taken.Add((at, size));
        positions.Add(new(at with { Y = at.Y + size.Y }, size.X, cargo.Room.Y - at.Y - size.Y));
        positions.Add(new(at with { X = at.X + size.X }, cargo.Room.X - at.X - size.X, size.Y));
        positions.Add(new(at with { Z = at.Z + size.Z }, size.X, size.Y));
        return count;

        Cells SizeOf(Cells boxes) => new(boxes.X * box.X, boxes.Y * box.Y, boxes.Z * box.Z);

        bool Allowed(Cells boxes) => boxes.Volume <= available && Fits(at, SizeOf(boxes));
    }

    private bool Fits(Cells at, Cells size) =>
        new Cells(at.X + size.X, at.Y + size.Y, at.Z + size.Z).FitsIn(cargo.Room) && !taken.Exists(other =>
            at.X < other.At.X + other.Size.X && other.At.X < at.X + size.X
            && at.Y < other.At.Y + other.Size.Y && other.At.Y < at.Y + size.Y
            && at.Z < other.At.Z + other.Size.Z && other.At.Z < at.Z + size.Z);
}
