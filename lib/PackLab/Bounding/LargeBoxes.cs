namespace PackLab.Bounding;

/// <summary>Sets of boxes of which no two can share a container, found greedily among the largest.</summary>
internal static class LargeBoxes
{
    private const int MostCandidates = 300;

    /// <summary>For each box, a share such that no load adds up to more than 1: nothing outside the set.</summary>
    public static double[] Shares(Box[] boxes, Berth[] berths)
    {
        int[] largest = [.. Enumerable.Range(0, boxes.Length).OrderByDescending(Bulk).Take(MostCandidates)];
        int[] all = [.. Enumerable.Range(0, largest.Length)], rivals = new int[all.Length];
        bool[,] clash = new bool[all.Length, all.Length];
        foreach (int a in all)
        {
            for (int b = 0; b <= a; b++)
            {
                if (MightShare(largest[a], largest[b])) continue;
                clash[a, b] = clash[b, a] = true;
                rivals[a] += boxes[largest[b]].Quantity;
                if (b < a) rivals[b] += boxes[largest[a]].Quantity;
            }
        }

        double[] shares = new double[boxes.Length];
        var (bySize, byRivals) = (Gather(all), Gather(all.OrderByDescending(one => rivals[one])));
        foreach (int member in bySize.Sum(Needs) > byRivals.Sum(Needs) ? bySize : byRivals)
        {
            shares[largest[member]] = (double)Needs(member) / boxes[largest[member]].Quantity;
        }

        return shares;

        int Needs(int one) => clash[one, one] ? boxes[largest[one]].Quantity : 1;

        List<int> Gather(IEnumerable<int> order)
        {
            List<int> set = [];
            foreach (int one in order)
            {
                if (set.TrueForAll(member => clash[one, member])) set.Add(one);
            }

            return set;
        }

        double Bulk(int box) => berths.Min(berth =>
            Math.Max(berth.VolumeShare(box), boxes[box].Weight / (berth.Container.Payload + Precision.Slack) ?? 0));

        bool MightShare(int a, int b)
        {
            foreach (var berth in berths)
            {
                if (berth.MightShare(a, b)) return true;
            }

            return false;
        }
    }
}
