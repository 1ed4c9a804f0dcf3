using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace PackLab.Mip;

/// <summary>
/// The C functions of the SCIP 10 that comes with OR-Tools. OR-Tools' own wrapper drops a bound that has no solution,
/// cannot stop a linear program, shows no solution before the end, and reports an error as it does an interrupt.
/// </summary>
internal static unsafe partial class ScipApi
{
    public const int Okay = 1, Integer = 1, Continuous = 3;
    public const ulong BoundImproved = 0x0100_0000, BestSolutionFound = 0x1000_0000;

    private const string Library = "libscip";

    [ThreadStatic]
    private static StringBuilder? errors;

    static ScipApi()
    {
        // Loading OR-Tools finds SCIP wherever the host keeps native libraries. Only Windows does not then look for a
        // function in a library's dependencies.
        nint orTools = NativeLibrary.Load("google-ortools-native", typeof(Google.OrTools.Sat.CpModel).Assembly, null);
        nint scip = OperatingSystem.IsWindows() ? NativeLibrary.Load($"{Library}.dll") : orTools;
        NativeLibrary.SetDllImportResolver(typeof(ScipApi).Assembly, (name, _, _) => name == Library ? scip : 0);
        SCIPmessageSetErrorPrinting(&PrintError, 0);
    }

    /// <summary>The values of SCIP_STATUS that tell more than that a limit was reached.</summary>
    public enum Ending
    {
        Optimal = 1,
        Infeasible = 2,
        Unbounded = 3,
        InfeasibleOrUnbounded = 4,
    }

    /// <summary>From now on, keeps this thread's error messages for <see cref="Check"/>.</summary>
    public static void CollectErrors() => errors = new StringBuilder();

    public static void Check(int code)
    {
        if (code == Okay) return;
        // The other lines only trace the error up the stack.
        var causes = $"{errors}".Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.EndsWith("in function call", StringComparison.Ordinal))
            .Select(line => line.Split("ERROR: ")[^1]);
        throw new BackendException($"SCIP failed with code {code}. {string.Join(' ', causes.TakeLast(3))}".TrimEnd());
    }

    [LibraryImport(Library)]
    public static partial int SCIPcreate(out nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPfree(ref nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPincludeDefaultPlugins(nint scip);

    [LibraryImport(Library)]
    public static partial void SCIPsetMessagehdlrQuiet(nint scip, uint quiet);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetBoolParam(nint scip, string name, uint value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetIntParam(nint scip, string name, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetLongintParam(nint scip, string name, long value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetRealParam(nint scip, string name, double value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateProbBasic(nint scip, string name);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateVarBasic(
        nint scip, out nint variable, string name, double lower, double upper, double cost, int type);

    [LibraryImport(Library)]
    public static partial int SCIPaddVar(nint scip, nint variable);

    [LibraryImport(Library)]
    public static partial int SCIPreleaseVar(nint scip, ref nint variable);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPcreateConsBasicLinear(
        nint scip, out nint row, string name, int count, ReadOnlySpan<nint> variables, ReadOnlySpan<double> factors,
        double lower, double upper);

    [LibraryImport(Library)]
    public static partial int SCIPaddCons(nint scip, nint row);

    [LibraryImport(Library)]
    public static partial int SCIPreleaseCons(nint scip, ref nint row);

    [LibraryImport(Library)]
    public static partial int SCIPaddOrigObjoffset(nint scip, double constant);

    [LibraryImport(Library)]
    public static partial int SCIPcreateSol(nint scip, out nint solution, nint heuristic);

    [LibraryImport(Library)]
    public static partial int SCIPsetSolVals(
        nint scip, nint solution, int count, ReadOnlySpan<nint> variables, ReadOnlySpan<double> values);

    [LibraryImport(Library)]
    public static partial int SCIPaddSolFree(nint scip, ref nint solution, out uint stored);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPincludeEventhdlrBasic(
        nint scip, out nint handler, string name, string description,
        delegate* unmanaged[Cdecl]<nint, nint, nint, nint, int> execute, nint data);

    [LibraryImport(Library)]
    public static partial int SCIPcatchEvent(nint scip, ulong types, nint handler, nint data, nint position);

    [LibraryImport(Library)]
    public static partial int SCIPtransformProb(nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPsolve(nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPinterruptSolve(nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPinterruptLP(nint scip, uint interrupt);

    [LibraryImport(Library)]
    public static partial Ending SCIPgetStatus(nint scip);

    [LibraryImport(Library)]
    public static partial nint SCIPgetBestSol(nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPgetSolVals(
        nint scip, nint solution, int count, ReadOnlySpan<nint> variables, Span<double> values);

    [LibraryImport(Library)]
    public static partial double SCIPgetDualbound(nint scip);

    [LibraryImport(Library)]
    public static partial double SCIPgetPrimalbound(nint scip);

    [LibraryImport(Library)]
    public static partial long SCIPgetNTotalNodes(nint scip);

    [LibraryImport(Library)]
    private static partial void SCIPmessageSetErrorPrinting(
        delegate* unmanaged[Cdecl]<nint, nint, nint, void> print, nint data);

    // The printer is the whole process's, and a user may have a SCIP of their own.
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void PrintError(nint data, nint file, nint message)
    {
        if (errors is null) Console.Error.Write(Marshal.PtrToStringUTF8(message));
        else errors.Append(Marshal.PtrToStringUTF8(message));
    }
}
