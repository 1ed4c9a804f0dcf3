using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Exact;

/// <summary>
/// Whether a fleet holds the boxes, or enough of their value. It gives each box in turn to a container or leaves it
/// out, depth first, while the gauges and the tolls allow, and then asks whether each container's boxes fit.
/// </summary>
internal sealed class Assignment
{
    private const int NodesOfStep = 100, LeavesOfRun = 8;

    private readonly FitTests tests;
    private readonly Slot[] slots;

    // By shipment, where its first box went.
    private readonly Slot?[] homes;
    private readonly int[] boxes, slotOf;
    private readonly double[] leastTolls;
    private readonly double mostTolls;
    private readonly double? leastLoad;
    private long nodes, end, stepsOfLeaf;
    private bool isOpen, isUndecidable, hasStopped;

    /// <param name="tests">Of the problem.</param>
    /// <param name="fleet">The containers, equal ones together.</param>
    /// <param name="leastLoad">The value to pack; null for every box.</param>
    public Assignment(FitTests tests, Carrier[] fleet, double? leastLoad)
    {
        var pieces = tests.Cargo.Pieces;
        (this.tests, this.leastLoad) = (tests, leastLoad);
        boxes = [.. tests.Cargo.Copies().Select(piece => piece.Index)];
        slotOf = new int[boxes.Length];

        // What stays out goes into one more container, whose only gauge is the value that can be spared.
        double spare = Math.Max(1e-300, tests.Cargo.Worth - leastLoad ?? 0);
        double[][][] outside =
            leastLoad is null ? [] : [[[.. pieces.Select(piece => piece.IsRequired ? 2 : piece.Worth / spare)]]];
        double[][][] gauges = [.. fleet.Select(carrier => carrier.Gauges), .. outside];
        var tolls = new Tolls(gauges, Array.ConvertAll(pieces, piece => piece.Quantity), tests.Context);
        slots =
            [.. gauges.Select((own, at) => new Slot(tests.Cargo, fleet.ElementAtOrDefault(at), own, tolls.ByBin[at]))];
        homes = new Slot?[tests.Cargo.Shipments.Length];
        (mostTolls, leastTolls) = (tolls.Most, new double[boxes.Length + 1]);
        for (int box = boxes.Length - 1; box >= 0; box--)
        {
            leastTolls[box] = leastTolls[box + 1] + slots.Min(slot => slot.Tolls[boxes[box]]);
        }

        isUndecidable = !fleet.All(carrier => carrier.IsExact);
        tests.Steps += 1 + pieces.Length * (slots.Length - 1) / 10;
    }

    public Verdict Verdict { get; private set; }

    /// <summary>Once it fits.</summary>
    public Load[] Loads { get; private set; } = [];

    /// <summary>Starts afresh, for about so many steps. The tests that it asked before have kept their work.</summary>
    public void Work(long steps)
    {
        (end, isOpen, hasStopped) = (tests.Steps + steps, false, false);
        stepsOfLeaf = slots.Length == 1 ? steps : 1 + steps / LeavesOfRun;
        Verdict = Assign(box: 0, paid: 0, load: 0) ? Verdict.Fits
            : isOpen ? Verdict.Open
            : isUndecidable ? Verdict.Undecidable
            : Verdict.TooMany;
    }

    private bool Assign(int box, double paid, double load)
    {
        if (paid + leastTolls[box] > mostTolls) return false;
        if (++nodes % NodesOfStep == 0) tests.Steps++;
        if (slots.Length > 1 && (tests.Steps > end || (nodes % NodesOfStep == 0 && tests.ShouldStop()))) return Stop();

        // With enough on board, more boxes can only help by holding others up.
        if (leastLoad is null ? box == boxes.Length : load >= leastLoad && MayAllStayOut(box))
        {
            var verdict = TestAll();
            if (verdict == Verdict.Fits) return true;
            if (verdict != Verdict.Unsupported) return false;
        }

        if (box == boxes.Length) return false;
        int piece = boxes[box], first = box > 0 && boxes[box - 1] == piece ? slotOf[box - 1] : 0;
        var shipment = tests.Cargo.Pieces[piece].Shipment;
        var home = shipment is null ? null : homes[shipment.Index];
        foreach (int at in Enumerable.Range(first, slots.Length - first).OrderBy(at => slots[at].Tolls[piece]))
        {
            var slot = slots[at];
            bool isTwin =
                at > first && slot.Carrier == slots[at - 1].Carrier && slot.Signature == slots[at - 1].Signature;
            if ((home is null ? isTwin : slot != home) || !slot.Takes(tests.Cargo.Pieces[piece])) continue;

            slotOf[box] = at;
            if (shipment is not null) homes[shipment.Index] = slot;
            slot.Add(tests.Cargo.Pieces[piece]);
            double gain = slot.Carrier is null ? 0 : tests.Cargo.Pieces[piece].Worth;
            bool fits = MayFit(slot) && Assign(box + 1, paid + slot.Tolls[piece], load + gain);
            slot.Remove(tests.Cargo.Pieces[piece]);
            if (shipment is not null) homes[shipment.Index] = home;
            if (fits) return true;
            if (hasStopped) return false;
        }

        return false;
    }

    /// <summary>Whether none of the boxes from one on is required, or is of a shipment that has gone in.</summary>
    private bool MayAllStayOut(int first) => !tests.Cargo.Has(Features.MinQuantity | Features.Shipment)
        || !boxes.Skip(first).Select(piece => tests.Cargo.Pieces[piece]).Any(piece =>
            piece.IsRequired || (piece.Shipment is { } shipment && homes[shipment.Index]?.Carrier is not null));

    private bool Stop()
    {
        isOpen = hasStopped = true;
        return false;
    }

    private bool MayFit(Slot slot)
    {
        if (slots.Length == 1 || slot.Carrier is null || slot.Boxes.Count == 1) return true;
        var test = TestOf(slot);
        test.Glance();
        return test.Verdict != Verdict.TooMany;
    }

    private FitTest TestOf(Slot slot) => tests.Of(slot.Carrier!, slot.Signature, slot.Boxes);

    private Verdict TestAll()
    {
        Slot[] used = Array.FindAll(slots, slot => slot is { Carrier: not null, Boxes.Count: > 0 });
        var all = Array.ConvertAll(used, TestOf);
        foreach (var test in all.Where(test => test.Verdict == Verdict.Open))
        {
            if (!all.Any(other => other.Verdict is Verdict.TooMany or Verdict.Unsupported)) test.Work(stepsOfLeaf);
        }

        ReadOnlySpan<Verdict> worstFirst = [Verdict.TooMany, Verdict.Unsupported, Verdict.Undecidable, Verdict.Open];
        foreach (var verdict in worstFirst)
        {
            if (!Array.Exists(all, test => test.Verdict == verdict)) continue;
            (isOpen, isUndecidable) =
                (isOpen || verdict == Verdict.Open, isUndecidable || verdict == Verdict.Undecidable);
            return verdict;
        }

        Loads = [.. used.Zip(all, (slot, test) => new Load(slot.Carrier!.Kind.Container, test.Boxes))];
        return Verdict.Fits;
    }

    /// <summary>A container as it fills. The one for the boxes that stay out has no carrier.</summary>
    private sealed class Slot(Cargo cargo, Carrier? carrier, double[][] gauges, double[] tolls)
    {
        private readonly double[] taken = new double[gauges.Length];
        private readonly ContentsTally? contents =
            carrier is null ? null : ContentsTally.For(cargo, carrier.Kind.Container);

        public Carrier? Carrier => carrier;

        public double[] Tolls => tolls;

        public List<int> Boxes { get; } = [];

        public long Signature { get; private set; }

        public bool Takes(Piece piece)
        {
            for (int at = 0; at < gauges.Length; at++)
            {
                if (taken[at] + gauges[at][piece.Index] > 1 + 1e-9) return false;
            }

            return contents?.Admits(piece.Boxes[0], 1) ?? true;
        }

        public void Add(Piece piece)
        {
            Boxes.Add(piece.Index);
            Change(piece, sign: 1);
        }

        public void Remove(Piece piece)
        {
            Boxes.RemoveAt(Boxes.Count - 1);
            Change(piece, sign: -1);
        }

        private void Change(Piece piece, int sign)
        {
            contents?.Add(piece.Boxes[0], sign);
            Signature += sign * piece.Signature;
            for (int at = 0; at < gauges.Length; at++) taken[at] += sign * gauges[at][piece.Index];
        }
    }
}
