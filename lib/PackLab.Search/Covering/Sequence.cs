namespace PackLab.Search.Covering;

/// <summary>
/// Sequential value correction: fills container after container with the boxes of most value, and between plans raises
/// the value of those that ended up in poor loads, so that the next plan places them earlier.
/// </summary>
internal sealed class Sequence
{
    private const double Memory = 0.9, Rate = 0.2, Noise = 0.02, Worst = 2;

    private readonly Problem problem;
    private readonly Filler filler;
    private readonly Rng rng;
    private readonly double[] plain, logBoosts, outlays;
    private double[] values;

    public Sequence(Problem problem, Filler filler, Rng rng)
    {
        (this.problem, this.filler, this.rng) = (problem, filler, rng);
        values = plain = problem.MayLeaveBoxes ? [.. problem.Boxes.Select(box => box.Worth)] : Bulks(problem);
        logBoosts = new double[plain.Length];

        // Containers that cost nothing are told apart by their volume.
        double little = 1e-9 * Math.Max(1e-9, filler.Prices.Max()) / problem.Containers.Max(one => one.Volume);
        outlays = [.. problem.Containers.Zip(filler.Prices, (container, price) => price + little * container.Volume)];
    }

    /// <summary>Packs what a draft has left, taking each load again while the boxes last.</summary>
    /// <param name="draft">It is changed.</param>
    /// <param name="insist">Whether to go on when the budget is spent.</param>
    /// <param name="only">The one type of container to use, if any.</param>
    public Draft Complete(Draft draft, bool insist = false, int? only = null)
    {
        int[] types = only is { } one ? [one] : [.. Enumerable.Range(0, outlays.Length)];
        double[] leanings = Array.ConvertAll(outlays, outlay => insist ? outlay : outlay * rng.Between(0.95, 1.05));
        Draft? best = null;
        while (!draft.IsComplete && (insist || !filler.IsSpent) && !(draft.Price > best?.Price))
        {
            Candidate[] loads = [.. types.Select(type => filler.Fill(type, draft.Left, values)).OfType<Candidate>()];
            if (loads.Length == 0) break;

            // A container that takes all the rest may be cheaper than going on with those of the best value.
            int left = draft.Left.Boxes.Sum();
            foreach (var last in loads.Where(load => load.Load.Boxes.Count == left))
            {
                var ended = draft.Copy();
                ended.Take(last);
                if (best is null || ended.Beats(best)) best = ended;
            }

            draft.Take(loads.MaxBy(load => load.Worth(values, draft.Left.Boxes) / leanings[load.Container])!);
        }

        return best is null || draft.Beats(best) ? draft : best;
    }

    /// <summary>Learns from a plan of the whole demand.</summary>
    public void Correct(Draft draft, Demand whole)
    {
        double outlay = draft.Taken.Sum(one => one.Times * outlays[one.Load.Container]);
        double worth = draft.Taken.Sum(one => one.Times * one.Load.Worth(plain, whole.Boxes));
        if (worth <= 0) return;

        // Where boxes may stay out, that is a fault only if nearly all go in.
        double all = plain.Zip(whole.Boxes, (value, count) => value * count).Sum();
        double leftOut = Math.Log(Worst) * (problem.MayLeaveBoxes ? Math.Pow(worth / all, 8) : 1);
        double[] blame = Array.ConvertAll(draft.Left.Boxes, left => left * leftOut);
        foreach (var (load, times) in draft.Taken)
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

    /// <summary>The volume and the payload that each box takes. The scarcer of the two counts far more.</summary>
    private static double[] Bulks(Problem problem)
    {
        double room = problem.Containers.Max(container => container.Volume);
        double payload = Math.Max(1e-9, problem.Containers.Max(one => one.MaxWeight ?? double.PositiveInfinity));
        double byVolume = problem.Boxes.Sum(box => box.Quantity * box.Volume) / room;
        double byWeight = problem.Boxes.Sum(box => box.Quantity * box.Weight) / payload;
        double scarcity = byVolume > 0 ? Math.Pow(byWeight / byVolume, 4) : 0;
        return [.. problem.Boxes.Select(box => box.Volume / room + scarcity * box.Weight / payload)];
    }
}
