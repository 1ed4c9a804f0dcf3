namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// Sequential value correction: fills container after container with the boxes of most value, and between plans raises
/// the value of those that ended up in poor loads, so that the next plan places them earlier.
/// </summary>
internal sealed class SequentialValueCorrection
{
    private const double Memory = 0.9, Rate = 0.2, Noise = 0.02, Worst = 2;

    private readonly Problem problem;
    private readonly BlockPricing pricing;
    private readonly Rng rng;
    private readonly double[] plain, logBoosts, outlays;
    private double[] values;

    public SequentialValueCorrection(Problem problem, Demand whole, BlockPricing pricing, Rng rng)
    {
        (this.problem, this.pricing, this.rng) = (problem, pricing, rng);
        values = plain = problem.MayLeaveBoxes ? whole.Penalties! : Bulks(problem);
        logBoosts = new double[plain.Length];

        // Containers that cost nothing are told apart by their volume.
        double little = 1e-9 * Math.Max(1e-9, pricing.Prices.Max()) / problem.Containers.Max(one => one.Volume);
        outlays = [.. problem.Containers.Zip(pricing.Prices, (container, price) => price + little * container.Volume)];
    }

    /// <summary>Packs what a cover has left, taking each load again while the boxes last.</summary>
    /// <param name="cover">It is changed.</param>
    /// <param name="insist">Whether to go on when the budget is spent.</param>
    /// <param name="only">The one type of container to use, if any.</param>
    public PartialCover Complete(PartialCover cover, bool insist = false, int? only = null)
    {
        int[] types = only is { } one ? [one] : [.. Enumerable.Range(0, outlays.Length)];
        double[] leanings = Array.ConvertAll(outlays, outlay => insist ? outlay : outlay * rng.Between(0.95, 1.05));
        PartialCover? best = null;
        while (!cover.IsComplete && (insist || !pricing.IsSpent) && !(cover.Price > best?.Price))
        {
            Column[] loads = [.. types.Select(type => pricing.Fill(type, cover.Left, values)).OfType<Column>()];
            if (loads.Length == 0) break;

            // A container that takes all the rest may be cheaper than going on with those of the best value.
            int left = cover.Left.Boxes.Sum();
            foreach (var last in loads.Where(load => load.Boxes == left))
            {
                var ended = cover.Copy();
                ended.Take(last);
                if (best is null || ended.Beats(best)) best = ended;
            }

            cover.Take(loads.MaxBy(load => load.Worth(values, cover.Left.Boxes) / leanings[load.Container])!);
        }

        return best is null || cover.Beats(best) ? cover : best;
    }

    /// <summary>Learns from a plan of the whole demand.</summary>
    public void Correct(PartialCover cover, Demand whole)
    {
        double outlay = cover.Taken.Sum(one => one.Times * outlays[one.Column.Container]);
        double worth = cover.Taken.Sum(one => one.Times * one.Column.Worth(plain, whole.Boxes));
        if (worth <= 0) return;

        // Where boxes may stay out, that is a fault only if nearly all go in.
        double all = plain.Zip(whole.Boxes, (value, count) => value * count).Sum();
        double leftOut = Math.Log(Worst) * (problem.MayLeaveBoxes ? Math.Pow(worth / all, 8) : 1);
        double[] blame = Array.ConvertAll(cover.Left.Boxes, left => left * leftOut);
        foreach (var (load, times) in cover.Taken)
        {
            double dearness = outlays[load.Container] / load.Worth(plain, whole.Boxes) / (outlay / worth);
            double log = problem.MayLeaveBoxes ? 0 : Math.Log(Math.Clamp(dearness, 1 / Worst, Worst));
            foreach (var (type, count) in load.Contents) blame[type] += log * times * count;
        }

        for (int type = 0; type < plain.Length; type++)
        {
            double mean = blame[type] / Math.Max(1, whole.Boxes[type]);
            logBoosts[type] = Memory * logBoosts[type] + Rate * mean;
        }

        values = [.. plain.Zip(logBoosts, (value, boost) => value * Math.Exp(boost + Noise * rng.Normal()))];
    }

    /// <summary>Forgets what it has learnt, and lets chance change each value by about a share.</summary>
    public void Shake(double reach) =>
        values = Array.ConvertAll(plain, value => value * Math.Exp(reach * rng.Normal()));

    /// <summary>The volume and the payload that each box takes. The scarcer of the two counts far more.</summary>
    private static double[] Bulks(Problem problem)
    {
        double room = problem.Containers.Max(container => container.Volume);
        double payload = Math.Max(1e-9, problem.Containers.Max(one => one.Payload ?? double.PositiveInfinity));
        double byVolume = problem.Boxes.Sum(box => box.Quantity * box.Volume) / room;
        double byWeight = problem.Boxes.Sum(box => box.Quantity * box.Weight) / payload;
        double scarcity = byVolume > 0 ? Math.Pow(byWeight / byVolume, 4) : 0;
        return [.. problem.Boxes.Select(box => box.Volume / room + scarcity * box.Weight / payload)];
    }
}
