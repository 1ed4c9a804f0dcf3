using System.Runtime.CompilerServices;
using Microsoft.FSharp.Collections;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;

namespace PackLab.Notebooks;

/// <summary>
/// Sets plotly.js's own attributes from anonymous objects. It is for what Plotly.NET.CSharp cannot say: layouts, lines
/// with gaps, meshes with hover texts, and a few attributes of the traces that <see cref="Series"/> makes.
/// </summary>
internal static class Spec
{
    public static Trace Flat(string type, object attributes) => new Trace2D(type).With(attributes);

    public static Trace Solid(string type, object attributes) => new Trace3D(type).With(attributes);

    public static GenericChart Chart(IEnumerable<Trace> traces, Layout layout) =>
        GenericChart.NewMultiChart(ListModule.OfSeq(traces), layout, new Config(), DisplayOptions.initCDNOnly());

    /// <summary>
    /// Sets every attribute that is not null. A part that is there already, such as an axis, is added to.
    /// </summary>
    public static T With<T>(this T target, object attributes) where T : DynamicObj.DynamicObj
    {
        foreach (var property in attributes.GetType().GetProperties())
        {
            if (property.GetValue(attributes) is not { } value) continue;
            if (value.GetType().IsDefined(typeof(CompilerGeneratedAttribute), inherit: false))
            {
                var known = target.TryGetPropertyValue(property.Name)?.Value as DynamicObj.DynamicObj;
                value = (known ?? Part(property.Name)).With(value);
            }

            target.SetProperty(property.Name, value);
        }

        return target;
    }

    // Plotly.NET's styling functions add to a part that has the type they expect, and replace any other.
    private static DynamicObj.DynamicObj Part(string name) => name switch
    {
        "xaxis" or "yaxis" or "zaxis" or "xaxis2" or "yaxis2" => new LinearAxis(),
        "title" => new Title(),
        "legend" => new Legend(),
        "margin" => new Margin(),
        "scene" => new Scene(),
        "ternary" => new Ternary(),
        "marker" => new Marker(),
        "line" => new Line(),
        "font" => new Font(),
        _ => new DynamicObj.DynamicObj(),
    };
}
