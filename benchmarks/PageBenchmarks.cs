using MathNet.Numerics.Statistics;
using PackLab.Notebooks;
using PackLab.Studies;

namespace PackLab.Benchmarks;

/// <summary>How fast the plan page follows its slider, in Chromium without a graphics card.</summary>
internal static class PageBenchmarks
{
    // The callback runs after the viewer's own, and reading a pixel waits until the boxes are drawn.
    private const string TimeFrames = """
        async stepping => {
          const control = name => document.querySelector(`[name=${name}]`), times = [];
          const gl = document.querySelector("canvas").getContext("webgl2"), pixel = new Uint8Array(4);
          for (let turn = 0; turn < (stepping ? 100 : 20); turn++) {
            const began = performance.now();
            if (stepping) {
              control("step").stepDown();
              control("step").dispatchEvent(new Event("input"));
            } else {
              control(turn % 2 ? "out" : "in").click();
            }
            await new Promise(requestAnimationFrame);
            gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
            times.push(performance.now() - began);
          }
          return times;
        }
        """;

    public static void Slider() => SliderAsync().GetAwaiter().GetResult();

    private static async Task SliderAsync()
    {
        await using var browser = await Chromium.Launch();
        List<Row> rows = [];
        var folder = Directory.CreateTempSubdirectory("packlab-");
        foreach (int boxes in (int[])[200, 2000, 10_000])
        {
            var file = new FileInfo(Path.Combine(folder.FullName, $"{boxes}.html"));
            PlanPage.Write(file.FullName, new Stacked().Solve(Cartons(boxes)));
            await using var page = await browser.NewPageAsync();
            await page.GoToAsync(new Uri(file.FullName).AbsoluteUri);
            double[] zooms = await page.EvaluateFunctionAsync<double[]>(TimeFrames, false);
            double[] steps = await page.EvaluateFunctionAsync<double[]>(TimeFrames, true);
            rows.Add(new Row(boxes, file.Length / 1000, steps.Median(), steps.Percentile(95), zooms.Median()));
        }

        folder.Delete(recursive: true);
        Bench.Print($"The plan page, in ms, {await browser.GetVersionAsync()}", rows.ToTable());
    }

    private static Problem Cartons(int count) => new(
        [new Container("hold", count / 100 * 30, 240, 240)],
        [.. Enumerable.Range(1, 20).Select(type => new Box($"carton {type}", 30, 24, 24) { Quantity = count / 20 })]);

    private sealed record Row(int Boxes, long Kilobytes, double Step, double Step95, double Zoom);

    /// <summary>Equal boxes in walls of ten by ten.</summary>
    private sealed record Stacked : Solver
    {
        public override Features Handles => ~Features.None;

        protected internal override Plan Search(Problem problem, SearchContext context) => new([
            new Load(problem.Containers[0], problem.Copies().Select((box, at) => new Placement(
                box.Id, new Point(at / 100 * 30, at % 10 * 24, at / 10 % 10 * 24), new Size(30, 24, 24))))]);
    }
}
