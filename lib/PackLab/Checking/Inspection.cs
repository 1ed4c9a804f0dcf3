namespace PackLab;

/// <summary>A plan laid beside its problem, measured once for both the checker and the figures.</summary>
internal sealed class Inspection
{
    public Inspection(Problem problem, Plan plan)
    {
        (Problem, Plan) = (problem.Validated(), plan);
        var containers = problem.Containers.ToDictionary(container => container.Id);
        var boxes = problem.Boxes.ToDictionary(box => box.Id);

        // An unknown id is one violation. A stand-in of the size placed lets the other rules still be checked.
        Sources = [.. plan.Loads.Select((load, index) => new LoadSource(
            problem.Rules,
            index,
            Finite(load, index),
            containers.GetValueOrDefault(load.ContainerId)
                ?? new(load.ContainerId, load.Size.Length, load.Size.Width, load.Size.Height),
            [.. load.Boxes.Select(at => boxes.GetValueOrDefault(at.BoxId)
                ?? new(at.BoxId, at.Size.Length, at.Size.Width, at.Size.Height))]))];
        Loads = [.. Sources.Select(source => source.View())];
    }

    public Problem Problem { get; }

    public Plan Plan { get; }

    public IReadOnlyList<LoadSource> Sources { get; }

    public IReadOnlyList<LoadView> Loads { get; }

    // Every comparison with NaN is false, so such a plan would pass every rule.
    private static Load Finite(Load load, int index) =>
        double.IsFinite(load.Size.Volume) && load.Boxes.All(at => double.IsFinite(at.End.X + at.End.Y + at.End.Z))
            ? load
            : throw new InputException(
                $"container {index + 1} of the plan has a position or size that is not a finite number.");
}

/// <summary>A load with the types of its container and boxes. It takes far less memory than its view.</summary>
internal sealed record LoadSource(Rules Rules, int Index, Load Load, Container Container, Box[] Types)
{
    public LoadView View()
    {
        var view = new LoadView(Rules, Container, Load.Size) { Index = Index };
        foreach (var (at, type) in Load.Boxes.Zip(Types)) view.Add(view.Next(type, at.Position, at.Size));
        return view;
    }
}
