using System.CommandLine;
using System.Globalization;
using PackLab.IO.Lists;

namespace PackLab.Cli;

/// <summary>The options that change a problem's rules, and the limits of all its containers.</summary>
internal sealed class RuleOptions
{
    private readonly WordOption
        support = new("--support", "SHARE",
            "The share of each base that must be held, as in 0.8 or 80%, or 'off'. Default for lists: 70%."),
        gap = new("--gap", "LENGTH", "How far above another's top a box may be and still rest on it."),
        imbalance = new("--max-imbalance", "SHARE", "Limits the moment between a container's halves, along both axes."),
        maxWeight = new("--max-weight", "WEIGHT",
            "The payload of every container, as in 500 or 1.2t. Axle limits stay as they are."),
        maxHeight = new("--max-height", "LENGTH",
            "The height that every container may be loaded to. It can raise only a built-in pallet's. Obstacles are "
            + "cut off there, but cutting one that has a weight is refused."),
        open = new("--open", "SIDES",
            "Sides of the containers that the plan chooses, as in height or length,width. A container with obstacles "
            + "is refused.");

    private readonly NumberOption<int>
        corners = new("--corners", "N",
            "How many base corners must be held, in place of a share. With --support, either will do."),
        count = new("--count", "N", "How many there are of every container.");

    private readonly Option<bool>
        upright = new("--upright") { Description = "Keeps every box's height vertical." },
        singleLayer = new("--single-layer") { Description = "Stands every box on the floor." };

    private readonly SeparateOption separate = new();

    public void AddTo(Command command)
    {
        Option[] all =
            [support, corners, gap, imbalance, upright, singleLayer, separate, maxWeight, maxHeight, count, open];
        foreach (var option in all) command.Add(option);
    }

    public Problem Apply(ParseResult parsed, Problem problem, List<string> notes)
    {
        var (rules, units) = (problem.Rules, problem.Units);
        if (parsed.GetValue(upright)) problem = problem.WithBoxes(box => box with { Vertical = Sides.Height });
        return problem with
        {
            Containers = [.. problem.Containers.Select(container => Limit(parsed, container, units, notes))],
            Rules = rules with
            {
                Support = Support(parsed, rules.Support, units),
                MaxImbalance = Share(parsed, imbalance) is { } most ? new(most, most) : rules.MaxImbalance,
                SingleLayer = rules.SingleLayer || parsed.GetValue(singleLayer),
                Separate = separate.Pairs(parsed, problem, notes),
            },
        };
    }

    private Support? Support(ParseResult parsed, Support? own, Units units)
    {
        bool isOff = parsed.GetValue(support) is "off" or "none" or "no";
        double? area = isOff ? 0 : Share(parsed, support);
        int? held = parsed.GetValue(corners);

        // Either criterion is enough, so one that was not asked for would weaken the one that was.
        if (area is not null || held is not null)
        {
            own = area is null or 0 && held is null or 0
                ? null
                : (own ?? new()) with { Area = area is 0 ? null : area, Corners = held is 0 ? null : held };
        }

        return Amount(parsed, gap, Measure.Length, units.Length) is not { } within ? own
            : own is null ? throw new InputException("--gap belongs to the support rule. Give --support or --corners.")
            : own with { Gap = within };
    }

    private Container Limit(ParseResult parsed, Container container, Units units, List<string> notes)
    {
        double height = Amount(parsed, maxHeight, Measure.Length, units.Length) ?? container.Height;
        if (height != container.Height && container.Cuts.Any(cut => !cut.IsBottom))
        {
            throw new InputException($"--max-height cannot move the slanted roof of '{container.Id}'. Leave it out.");
        }

        if (parsed.GetValue(open) is not null && container.Obstacles.Count > 0)
        {
            throw new InputException(
                $"--open cannot move the walls of '{container.Id}', which has obstacles such as wheel arches. Leave it "
                + "out, or give the container by its size.");
        }

        double? payload = Amount(parsed, maxWeight, Measure.Weight, units.Weight);
        if (container.Axles is [var a, var b] && payload > a.MaxLoad + b.MaxLoad)
        {
            notes.Add(
                $"--max-weight does not raise the axle limits of '{container.Id}', which allow "
                + $"{Text.Of(a.MaxLoad + b.MaxLoad)} together.");
        }

        return container with
        {
            Height = StandardContainers.IsPallet(container) ? height : Math.Min(height, container.Height),
            Obstacles = height < container.Height ? [.. ObstaclesBelow(height, container)] : container.Obstacles,
            MaxWeight = payload ?? container.MaxWeight,
            Count = parsed.GetValue(count) ?? container.Count,
            Open = parsed.GetValue(open) is not { } sides ? container.Open : Words.Sides(sides)
                ?? throw new InputException(
                    $"--open takes length, width or height, with commas between, not '{sides}'."),
        };
    }

    /// <summary>What is left of the obstacles under a lower roof. One that weighs something must stay whole.</summary>
    private static IEnumerable<Obstacle> ObstaclesBelow(double height, Container container)
    {
        foreach (var obstacle in container.Obstacles)
        {
            double left = height - obstacle.Position.Z;
            if (obstacle.End.Z <= height + Precision.Slack) yield return obstacle;
            else if (obstacle.Weight > 0)
            {
                throw new InputException(
                    $"--max-height cannot cut off an obstacle of '{container.Id}' whose weight counts. Give at least "
                    + $"{Text.Of(obstacle.End.Z)}, or leave it out.");
            }
            else if (left >= Validation.MinLength)
            {
                yield return obstacle with { Size = obstacle.Size with { Height = left } };
            }
        }
    }

    private static double? Amount(ParseResult parsed, WordOption option, Measure measure, string? unit) =>
        parsed.GetValue(option) is not { } text ? null
        : Figure.Of(Cell.Of(text)) is { } figure ? measure.Alone(figure, unit, option.Name)
        : throw new InputException($"{option.Name} takes a number, with or without a unit, not '{text}'.");

    private static double? Share(ParseResult parsed, WordOption option)
    {
        if (parsed.GetValue(option) is not { } text) return null;
        bool isNumber = decimal.TryParse(
            text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number);
        return isNumber && number / (text.EndsWith('%') ? 100 : 1) is >= 0 and <= 1 and var share
            ? (double)share
            : throw new InputException($"{option.Name} takes a share from 0 to 1, as in 0.7 or 70%, not '{text}'.");
    }
}
