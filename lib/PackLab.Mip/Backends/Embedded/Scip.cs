using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static PackLab.Mip.ScipApi;

namespace PackLab.Mip;

/// <summary>SCIP, on one thread: its concurrent mode only races copies of the search against each other.</summary>
internal sealed class Scip : IMipBackend
{
    public MipAnswer Solve(MipJob job) => new ScipSolve(job).Run();
}

/// <summary>One solve by SCIP, which tells of each better solution and bound as it finds them.</summary>
internal sealed unsafe class ScipSolve(MipJob job) : InProcessSolve(job)
{
    private const double Infinity = 1e20;

    private nint scip;
    private nint[] variables = [];

    protected override MipAnswer Solve()
    {
        CollectErrors();
        Check(SCIPcreate(out scip));
        using var self = new GCHandle<ScipSolve>(this);
        try
        {
            SCIPsetMessagehdlrQuiet(scip, 1);
            Check(SCIPincludeDefaultPlugins(scip));
            Check(SCIPincludeEventhdlrBasic(scip, out nint onSolution, "solutions", "", &NoteSolution, 0));
            Check(SCIPincludeEventhdlrBasic(scip, out nint onBound, "bounds", "", &NoteBound, 0));
            Configure();
            Load();
            if (Job.ShouldStop) return MipAnswer.Nothing;

            Check(SCIPtransformProb(scip));
            Check(SCIPcatchEvent(scip, BestSolutionFound, onSolution, GCHandle<ScipSolve>.ToIntPtr(self), 0));
            Check(SCIPcatchEvent(scip, BoundImproved, onBound, GCHandle<ScipSolve>.ToIntPtr(self), 0));
            Check(SCIPsetRealParam(scip, "limits/time", Job.Remaining?.TotalSeconds ?? Infinity));
            Search(() => Check(SCIPsolve(scip)), () => _ = (SCIPinterruptSolve(scip), SCIPinterruptLP(scip, 1)));
            return SoFar = Read();
        }
        finally
        {
            _ = SCIPfree(ref scip);
        }
    }

    private void Configure()
    {
        Check(SCIPsetBoolParam(scip, "misc/catchctrlc", 0));
        Check(SCIPsetIntParam(scip, "randomization/randomseedshift", Job.Budget.Seed));
        Check(SCIPsetLongintParam(scip, "limits/totalnodes", Job.Budget.Work ?? -1));
        Check(SCIPsetRealParam(scip, "limits/gap", Math.Min(Job.Gap, Infinity)));
        Check(SCIPsetRealParam(scip, "numerics/feastol", MipSolve.Tolerance));
    }

    // The problem keeps what was added to it, so each part is released at once.
    private void Load()
    {
        Check(SCIPcreateProbBasic(scip, "model"));
        Check(SCIPaddOrigObjoffset(scip, Job.Constant));
        variables = new nint[Job.Columns.Count];
        foreach (var (index, (lower, upper, isInteger, cost)) in Job.Columns.Index())
        {
            Check(SCIPcreateVarBasic(
                scip, out nint added, $"x{index}", lower, upper, cost, isInteger ? Integer : Continuous));
            Check(SCIPaddVar(scip, variables[index] = added));
            Check(SCIPreleaseVar(scip, ref added));
        }

        foreach (var (lower, upper, terms) in Job.Rows.TakeWhile(_ => !Job.ShouldStop))
        {
            nint[] columns = [.. terms.Select(term => variables[term.Column])];
            double[] factors = [.. terms.Select(term => term.Factor)];
            Check(SCIPcreateConsBasicLinear(scip, out nint added, "", terms.Count, columns, factors, lower, upper));
            Check(SCIPaddCons(scip, added));
            Check(SCIPreleaseCons(scip, ref added));
        }

        if (Job.Start is not { } start) return;
        Check(SCIPcreateSol(scip, out nint solution, 0));
        Check(SCIPsetSolVals(scip, solution, variables.Length, variables, [.. start]));
        Check(SCIPaddSolFree(scip, ref solution, out _));
    }

    private MipAnswer Read() => SCIPgetStatus(scip) switch
    {
        Ending.Optimal => Known(Best()) with { Status = MipStatus.Optimal },
        Ending.Infeasible or Ending.InfeasibleOrUnbounded => new(MipStatus.Infeasible, Nodes: SCIPgetNTotalNodes(scip)),
        Ending.Unbounded => new(MipStatus.Unbounded),
        _ => Known(Best()),
    };

    private MipAnswer Known(double[]? values) =>
        MipAnswer.Unfinished(values, SCIPgetDualbound(scip), SCIPgetNTotalNodes(scip));

    private void Note(double[]? values)
    {
        SoFar = Known(values);
        Job.Tell?.Invoke(Finite(SCIPgetPrimalbound(scip)), Finite(SCIPgetDualbound(scip)));

        static double? Finite(double value) => Math.Abs(value) < Infinity ? value : null;
    }

    private double[]? Best()
    {
        if (SCIPgetBestSol(scip) is not (not 0 and var solution)) return null;
        double[] values = new double[variables.Length];
        return SCIPgetSolVals(scip, solution, values.Length, variables, values) == Okay ? values : null;
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static int NoteSolution(nint scip, nint handler, nint happening, nint self)
    {
        var solve = GCHandle<ScipSolve>.FromIntPtr(self).Target;
        solve.Note(solve.Best());
        return Okay;
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static int NoteBound(nint scip, nint handler, nint happening, nint self)
    {
        var solve = GCHandle<ScipSolve>.FromIntPtr(self).Target;
        solve.Note(solve.SoFar?.Values);
        return Okay;
    }
}
