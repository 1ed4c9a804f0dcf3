using CsCheck;

namespace PackLab.Tests;

/// <summary>Property tests that draw the same cases in every run. CsCheck's seed fixes only the first.</summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> gen, Action<T> assert, int cases = 100)
    {
        for (uint stream = 1; stream <= cases; stream++)
        {
            gen.Sample(assert, seed: new PCG(stream, seed: 2014).ToString(), iter: 1, threads: 1);
        }
    }

    public static void ForAll<A, B>(this Gen<(A, B)> gen, Action<A, B> assert, int cases = 100) =>
        gen.ForAll(drawn => assert(drawn.Item1, drawn.Item2), cases);

    public static void ForAll<A, B, C>(this Gen<(A, B, C)> gen, Action<A, B, C> assert, int cases = 100) =>
        gen.ForAll(drawn => assert(drawn.Item1, drawn.Item2, drawn.Item3), cases);

    public static void ForAll<A, B, C, D>(this Gen<(A, B, C, D)> gen, Action<A, B, C, D> assert, int cases = 100) =>
        gen.ForAll(drawn => assert(drawn.Item1, drawn.Item2, drawn.Item3, drawn.Item4), cases);

    public static void ForAll<A, B, C, D, E>(
        this Gen<(A, B, C, D, E)> gen, Action<A, B, C, D, E> assert, int cases = 100) =>
        gen.ForAll(drawn => assert(drawn.Item1, drawn.Item2, drawn.Item3, drawn.Item4, drawn.Item5), cases);
}
