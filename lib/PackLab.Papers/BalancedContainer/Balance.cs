namespace PackLab.Papers.BalancedContainer;

/// <summary>The balance constraint, on blocks.</summary>
internal static class Balance
{
    /// <summary>
    /// Equation (4): the relative difference between the two halves' moments is within its limit, if it has one.
    /// </summary>
    public static bool Holds(BoxTable cargo, ReadOnlySpan<Block> blocks, Axis axis)
    {
        if (cargo.Limits[axis] is not { } limit) return true;

        double middle = cargo.Container.Size[axis] / 2, unit = cargo.Grid.Unit, net = 0, total = 0;
        foreach (var (type, rotation, at, count) in blocks)
        {
            var step = cargo.Rotations[type][rotation];
            var (start, pitch, slices) = axis == Axis.X ? (at.X, step.X, count.X) : (at.Y, step.Y, count.Y);
            double sliceWeight = cargo.Types[type].Weight * count.Volume / slices;
            double offset = cargo.Sizes[type][rotation][axis] / 2 - middle;
            for (int slice = 0; slice < slices; slice++)
            {
                double moment = sliceWeight * ((start + slice * pitch) * unit + offset);
                (net, total) = (net + moment, total + Math.Abs(moment));
            }
        }

        // Half the checker's slack: enough for rounding not to discard a symmetric load at a limit of 0.
        return Math.Abs(net) <= limit * total + Precision.Slack / 2;
    }
}
