namespace PackLab;

/// <summary>The bookkeeping that every method's plan needs. It moves no box.</summary>
internal static class Tidy
{
    /// <summary>The plan without empty containers, in loading order, with what it leaves out and why.</summary>
    public static Plan Plan(Problem problem, Plan plan)
    {
        var packed = plan.PackedById();
        var reasons = plan.Unpacked.ToLookup(left => left.BoxId, left => left.Reason);
        double gap = problem.Rules.Support?.Gap ?? 0;
        bool leavesBoxes = packed.Values.Sum() < problem.BoxCount;
        bool tooFew = leavesBoxes && !problem.MayLeaveBoxes && Bounds.TooFewContainers(problem);
        var barred = leavesBoxes && !tooFew ? ContentsReasons.For(problem, plan) : null;
        var stays = problem.Boxes.Where(box => box.Stop is not null).ToDictionary(box => box.Id, box => box.Stay);
        var loads = plan.Loads.Where(load => load.Boxes.Count > 0).Select(load => LaterStopsFirst(load, stays));
        return new Plan([.. loads.Select(load => InLoadingOrder(load, gap))])
        {
            Unpacked =
            [
                .. from box in problem.Boxes
                   let left = box.Quantity - packed.GetValueOrDefault(box.Id)
                   where left > 0
                   let reason = Infeasibility.To(box, problem)
                       ?? (tooFew ? Infeasibility.TooFew : barred?.Of(box) ?? reasons[box.Id].FirstOrDefault())
                   select new Unpacked(box.Id, left, reason ?? "no place was found"),
            ],
        };
    }

    private static Load LaterStopsFirst(Load load, Dictionary<string, long> stays)
    {
        return stays.Count == 0 ? load : load with { Boxes = [.. load.Boxes.OrderByDescending(Stay)] };

        long Stay(Placement box) => stays.GetValueOrDefault(box.BoxId, long.MaxValue);
    }

    /// <summary>Keeps the method's order, but holds each box back until all it rests on are in.</summary>
    private static Load InLoadingOrder(Load load, double gap)
    {
        var contacts = new Contacts(load.Boxes, gap);
        int[] boxes = [.. Enumerable.Range(0, load.Boxes.Count)];
        int[] waitsFor = [.. boxes.Select(box => contacts.Below(box).Count)];
        var above = boxes.SelectMany(contacts.Below, (box, contact) => (Lower: contact.Box, Upper: box))
            .ToLookup(pair => pair.Lower, pair => pair.Upper);

        var ready = new PriorityQueue<int, int>(boxes.Where(box => waitsFor[box] == 0).Select(box => (box, box)));
        var ordered = new List<Placement>(boxes.Length);
        while (ready.TryDequeue(out int box, out _))
        {
            ordered.Add(load.Boxes[box]);
            foreach (int upper in above[box])
            {
                if (--waitsFor[upper] == 0) ready.Enqueue(upper, upper);
            }
        }

        return load with { Boxes = ordered };
    }
}
