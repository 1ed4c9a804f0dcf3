namespace PackLab.Tests.Solving;

/// <summary>Valid plans that leave bounds no slack: containers of several types, sawn into boxes.</summary>
internal static class CutUp
{
    public static (Problem Problem, Plan Plan) Draw(int seed)
    {
        var random = new Random(seed);
        double unit = ((double[])[1, 0.1, 1.0 / 3, 25])[random.Next(4)];
        bool flat = random.Next(5) == 0, turn = random.Next(2) == 0, lose = random.Next(2) == 0;
        var (containers, loads, boxes) = (new List<Container>(), new List<Load>(), new List<Box>());
        for (int type = random.Next(1, 4); type > 0; type--)
        {
            int[] room = [random.Next(2, 14), random.Next(2, 14), random.Next(2, 14)];
            int copies = random.Next(1, 4), first = boxes.Count;
            var places = new List<Placement>();
            Saw([0, 0, 0], room, random.Next(5));
            var container = new Container($"c{type}", room[0] * unit, room[1] * unit, room[2] * unit)
            {
                Cost = random.Next(2) == 0 ? random.Next(4) : random.NextDouble(),
                Count = random.Next(2) == 0 ? copies : copies + random.Next(9),
                MaxWeight = random.Next(2) == 0 ? boxes.Skip(first).Sum(box => box.Weight) : null,
                Open = random.Next(4) == 0 ? (Sides)random.Next(8) : Sides.None,
            };
            containers.Add(container);
            loads.AddRange(Enumerable.Repeat(new Load(container, places.OrderBy(at => at.Position.Z)), copies));

            void Saw(int[] at, int[] size, int depth)
            {
                int axis = random.Next(flat ? 2 : 3);
                if (depth > 0 && size[axis] > 1)
                {
                    int[] near = [.. size], far = [.. size], beyond = [.. at];
                    near[axis] = random.Next(1, size[axis]);
                    (far[axis], beyond[axis]) = (size[axis] - near[axis], at[axis] + near[axis]);
                    Saw(at, near, depth - 1);
                    if (!lose || random.Next(4) > 0) Saw(beyond, far, depth - 1);
                    return;
                }

                boxes.Add(new Box($"b{boxes.Count}", size[0] * unit, size[1] * unit, size[2] * unit)
                {
                    Quantity = copies,
                    Weight = random.Next(5) / 10.0,
                    Family = random.Next(3) == 0 ? null : $"f{type}",
                    Turn = turn,
                    Vertical = turn ? Sides.All : Sides.Height,
                });
                places.Add(boxes[^1].At(at[0] * unit, at[1] * unit, at[2] * unit));
            }
        }

        Objective[] order = [.. Enum.GetValues<Objective>().Skip(1).OrderBy(_ => random.Next())];
        if (random.Next(3) == 0)
        {
            order = [Objective.Load, .. order];
            boxes[0] = boxes[0] with { Quantity = boxes[0].Quantity + random.Next(3) };
        }

        var problem = new Problem(containers, boxes) { Objectives = order, Rules = new() { SingleLayer = flat } };
        return (problem, new Plan(loads));
    }
}
