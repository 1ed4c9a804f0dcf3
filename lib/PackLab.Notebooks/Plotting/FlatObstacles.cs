using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Obstacles in flat charts.</summary>
internal static class FlatObstacles
{
    /// <summary>Makes a trace of closed outlines look like obstacles. What lies under one shows through it.</summary>
    public static Trace Hatched(this Trace outlines, ObstacleStyle style) => outlines.With(new
    {
        fill = "toself",
        fillcolor = "rgba(255,255,255,0.45)",
        fillpattern = new
        {
            shape = style.IsCrossed ? "x" : "/",
            fgcolor = style.Color,
            bgcolor = "rgba(255,255,255,0.45)",
            size = 7,
            solidity = 0.35,
        },
        line = new { color = style.Color, width = 1.5, simplify = false },
    });
}
