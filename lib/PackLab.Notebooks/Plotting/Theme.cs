using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>The one look of every chart.</summary>
internal static class Theme
{
    public const string Ink = "#1f2933", Faint = "#e4e8ec", Alarm = "#d00000";

    // plotly.js looks labels up in plain objects, and loses the points of a label that every object has as a member.
    private static readonly string[] ObjectMembers =
    [
        "constructor", "hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable", "toLocaleString", "toString",
        "valueOf", "__proto__", "__defineGetter__", "__defineSetter__", "__lookupGetter__", "__lookupSetter__",
    ];

    /// <summary>Text that stays text: plotly.js reads tags in a label, dollar signs as maths, and templates.</summary>
    public static string Plain(string text) => ObjectMembers.Contains(text)
        ? $"&#{(int)text[0]};{text[1..]}"
        : text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;")
            .Replace("$", "&#36;").Replace("%{", "%&#123;");

    public static object? Title(string? text) => text is null ? null : new { text = Plain(text) };

    /// <summary>What flat and 3D charts share. A legend is shown if it has a title.</summary>
    public static Layout Layout(string? title, string? legend) => new Layout().With(new
    {
        title = Title(title),
        font = new { family = "Helvetica, Arial, sans-serif", size = 13, color = Ink },
        colorway = Palette.Colors.ToArray(),
        paper_bgcolor = "white",
        plot_bgcolor = "white",
        showlegend = legend is not null,
        legend = new { title = Title(legend) },
        hoverlabel = new { align = "left", namelength = -1 },
    });

    public static Layout FlatLayout(string? title, string? legend, string x, string y, bool categories = false) =>
        Layout(title, legend).With(new
        {
            height = 420,
            margin = new { l = 84, r = 20, t = 50, b = 56 },
            xaxis = Axis(x, categories),
            yaxis = Axis(y, categories: false),
        });

    /// <summary>This look for the charts that a user makes with Plotly.NET itself.</summary>
    public static Template Template()
    {
        var layout = FlatLayout(title: null, legend: null, x: "", y: "");
        layout.RemoveProperty("showlegend");
        return Plotly.NET.Template.init<Trace>(layout, null);
    }

    public static object Axis(string title, bool categories = false) => new
    {
        title = new { text = Plain(title), standoff = 10 },
        type = categories ? "category" : null,
        showgrid = !categories,
        gridcolor = Faint,
        linecolor = Palette.Grey,
        ticks = "outside",
        tickcolor = Palette.Grey,
        zeroline = false,
        automargin = true,
    };
}
