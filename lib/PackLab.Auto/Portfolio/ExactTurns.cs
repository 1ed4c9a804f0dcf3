using PackLab.Geometry;
using PackLab.Search.Exact;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>
/// The exact search in a portfolio. For each objective that is the load or a price, it asks of every fleet that would
/// beat the best plan whether it holds the boxes. A yes is a better plan, and a no to all is a proof.
/// </summary>
/// <remarks>
/// Its proofs know weight, support, required copies, shipments and the rules on contents. Under other rules, or support
/// with a gap, it proves only what also holds without them.
/// </remarks>
internal sealed class ExactTurns(Blackboard board, FirstPlan first)
{
    private const int MostBoxes = 128, MostSteps = 1 << 20;

    private readonly Cargo cargo = board.Cargo;
    private readonly Dictionary<(IReadOnlyList<Container> Fleet, double? LeastLoad), Assignment> questions = [];

    public bool Applies => cargo.Count <= MostBoxes && (board.Archive.Ranking.Trades
        ? cargo.Objectives.All(one => one.IsPrice()) && cargo.BinTypes.All(type => !type.IsOpen)
        : Settles(cargo.Objectives[0]));

    public IEnumerable<Turn> Turns(SearchContext own)
    {
        first.Make();
        var tests = new FitTests(cargo, own);
        for (var (steps, hasWork) = (4L, true); hasWork; steps = Math.Min(2 * steps, MostSteps))
        {
            int version = board.Archive.Version;
            hasWork = false;
            foreach (var goal in Goals(tests.Unit))
            {
                bool isRefuted = goal.IsComplete;
                foreach (var fleet in goal.Fleets.TakeWhile(_ => board.Archive.Version == version))
                {
                    var question = Ask(tests, fleet, goal.LeastLoad);
                    if (question.Verdict == Verdict.Open)
                    {
                        question.Work(steps);
                        if (question.Verdict == Verdict.Fits) Offer(question.Loads);
                        if (question.Verdict != Verdict.TooMany || own.ShouldStop) yield return new(tests.Steps);
                    }

                    isRefuted &= question.Verdict == Verdict.TooMany;
                    hasWork |= question.Verdict == Verdict.Open;
                }

                if (board.Archive.Version != version) break;
                if (isRefuted) goal.Prove();
            }

            if (board.Archive.Version != version) (steps, hasWork) = (Math.Max(2, steps / 4), true);
            yield return new(tests.Steps);
        }
    }

    private static bool Settles(Objective objective) => objective == Objective.Load || objective.IsPrice();

    private Assignment Ask(FitTests tests, Container[] fleet, double? leastLoad)
    {
        var key = (ValueList.Of(fleet), leastLoad);
        return questions.TryGetValue(key, out var known)
            ? known
            : questions[key] = new Assignment(tests, Array.ConvertAll(fleet, tests.CarrierOf), leastLoad);
    }

    private IEnumerable<Goal> Goals(double unit)
    {
        var (best, archive) = (board.Best!, board.Archive);
        if (!board.HasValidPlan && best.Values.Missing > 0)
        {
            // Under load, it asks for the required boxes or else for any load at all.
            bool isChoice = cargo.Problem.MayLeaveBoxes, hasRequired = cargo.Pieces.Any(piece => piece.IsRequired);
            double least = hasRequired ? 0 : cargo.Pieces.Min(piece => piece.Worth);
            string reason = $"No way to share the {(hasRequired ? "required " : "")}boxes among the containers at hand "
                + "keeps every rule.";
            if (hasRequired || !isChoice || least > 0)
            {
                yield return GoalOf(_ => true, isChoice ? least : null, () => board.ProveImpossible(reason));
            }
        }

        if (!board.HasValidPlan) yield break;
        if (archive.Ranking.Trades)
        {
            yield return GoalOf(prices => archive.Wants(prices), leastLoad: null, () => board.IsProved = true);
            yield break;
        }

        double load = best.Values[Objective.Load], hair = 2 * Precision.Slack + 1e-11 * cargo.Worth;
        double? sameLoad = cargo.Problem.MayLeaveBoxes ? load - hair : null;
        foreach (var (at, objective) in cargo.Objectives.TakeWhile(Settles).Index())
        {
            if (!board.Open.IsOpen(objective, best.Values)) continue;
            if (objective == Objective.Load)
            {
                yield return GoalOf(_ => true, load + hair, Prove);
            }
            else if (cargo.Objectives[..(at + 1)].Any(one => one is Objective.Size or Objective.Area)
                && cargo.BinTypes.Any(type => type.IsOpen))
            {
                if (Shorter(best, at, unit) is var (container, isExact))
                {
                    yield return new([[container]], isExact, sameLoad, Prove);
                }

                yield break;
            }
            else
            {
                yield return GoalOf(Beats, sameLoad, Prove);
            }

            // A gain in the first objective may cost the second, and a bound on the third would then no longer hold.
            void Prove()
            {
                if (cargo.Objectives.Take(at - 1).Any(earlier => board.Open.IsOpen(earlier, best.Values))) return;
                board.Prove(objective, best.Values[objective]);
            }

            bool Beats(ObjectiveVector prices) =>
                Pareto.Compare(prices.With(Objective.Load, load).Costs[..(at + 1)], best.Values.Costs[..(at + 1)]) < 0;
        }
    }

    private Goal GoalOf(Func<ObjectiveVector, bool> isGain, double? leastLoad, Action prove)
    {
        var fleets = new BetterFleets(cargo, isGain);
        return new(fleets.Found, fleets.IsComplete, leastLoad, prove);
    }

    /// <summary>Where only one container with one open side can be used: that container, a cell shorter.</summary>
    private (Container, bool IsExact)? Shorter(Solution best, int objective, double unit)
    {
        if (cargo.BinTypes is not [{ Container: var type } only] || best.Bins is not [var bin]) return null;
        bool staysAlone =
            only.Count == 1 || (type.Cost > 0 && cargo.Objectives.AsSpan(0, objective).Contains(Objective.Cost));
        if (!staysAlone || Enum.GetValues<Axis>().Where(type.IsOpen).ToArray() is not [var axis]) return null;
        if (axis == Axis.Z && cargo.Objectives[objective] == Objective.Area) return null;

        // Boxes that overhang each other may need a length between two cells.
        double side = unit * Math.Ceiling((bin.Evaluation.Size[axis] - Precision.Slack) / unit - 1);
        var (length, width, height) = OpenSides.With(type.Size, axis, side);
        bool isExact = (!cargo.MustStack || (axis == Axis.Z && cargo.Gap == 0)) && !cargo.HasBalanceRules
            && cargo.AskedRules is [] && !type.LengthIsLongest;
        return side > 0 ? (type with { Length = length, Width = width, Height = height }, isExact) : null;
    }

    /// <summary>
    /// The layouts know few rules. Balance and the asked rules may yet be mended as the plan is taken in.
    /// </summary>
    private void Offer(Load[] loads)
    {
        var types = cargo.Merged.Containers.ToDictionary(type => type.Id);
        var plan = new Plan([.. loads.Select(Finished)]);
        bool Mendable(Violation one) => one.Rule
            is Rule.LoadingOrder or Rule.Complete or Rule.Limits or Rule.CenterOfGravity or Rule.MaxImbalance
            or Rule.Other;
        var broken = Checker.Check(cargo.Merged, plan);
        if (broken.All(Mendable)) board.Offer(plan, SearchNames.Exact, broken.All(one => one.Rule != Rule.Other));

        Load Finished(Load load)
        {
            var (type, ends) = (types[load.ContainerId], load.Boxes.Select(box => box.End).ToList());
            var extent = new Size(ends.Max(end => end.X), ends.Max(end => end.Y), ends.Max(end => end.Z));
            var size = Infeasibility.LeastAround(type, extent) ?? type.Size;
            return Gravity.Settle(type, load.Boxes) with { Size = size };
        }
    }

    /// <summary>Fleets that would each be a gain, and what is proved if all of a complete list fail.</summary>
    private sealed record Goal(List<Container[]> Fleets, bool IsComplete, double? LeastLoad, Action Prove);
}
