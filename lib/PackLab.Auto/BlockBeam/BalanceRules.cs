namespace PackLab.Search.BlockBeam;

/// <summary>The rules on balance, for a load that is given box by box.</summary>
internal static class BalanceRules
{
    private const double Slack = Precision.Slack / 2;

    /// <summary>Whether a load keeps the moment limits and the zone of its center of gravity.</summary>
    public static bool Holds(Load load, Container container, Rules rules, Func<Placement, double> weightOf)
    {
        double weight = load.Boxes.Sum(weightOf);
        return weight == 0 || Enum.GetValues<Axis>().All(axis =>
        {
            var (limit, zone) = (rules.MaxImbalance?[axis], container.CenterOfGravity?[axis]);
            if (limit is null && zone is null) return true;

            double middle = load.Size[axis] / 2;
            double[] moments = [.. load.Boxes.Select(box => weightOf(box) * (box.Center[axis] - middle))];
            double net = moments.Sum(), center = middle + net / weight;
            return !(Math.Abs(net) > limit * moments.Sum(Math.Abs) + Slack
                || center < zone?.Low - Slack || center > zone?.High + Slack);
        });
    }
}
