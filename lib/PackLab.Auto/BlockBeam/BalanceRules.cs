namespace PackLab.Search.BlockBeam;

/// <summary>The rules on balance, for a load that is given box by box.</summary>
internal static class BalanceRules
{
    private const double Slack = Precision.Slack / 2;

    /// <summary>Whether a load keeps the moment limits, its container's zone and its axles' limits.</summary>
    public static bool Holds(Load load, Container container, Rules rules, Func<Placement, double> weightOf)
    {
        var masses = load.Boxes.Select(box => (box.Center, Weight: weightOf(box)))
            .Concat(container.Obstacles.Select(obstacle => (obstacle.Center, obstacle.Weight)));
        double weight = masses.Sum(mass => mass.Weight);
        return weight == 0 || Enum.GetValues<Axis>().All(axis =>
        {
            var (limit, zone) = (rules.MaxImbalance?[axis], container.Window(axis, weight, Slack));
            if (limit is null && zone is null) return true;
            double middle = load.Size[axis] / 2;
            double[] moments = [.. masses.Select(mass => mass.Weight * (mass.Center[axis] - middle))];
            double net = moments.Sum(), center = middle + net / weight;
            return !(Math.Abs(net) > limit * moments.Sum(Math.Abs) + Slack
                || center < zone?.Low - Slack || center > zone?.High + Slack);
        });
    }
}
