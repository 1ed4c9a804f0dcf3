using System.Runtime.CompilerServices;
using Microsoft.FSharp.Collections;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;

namespace PackLab.Notebooks;

/// <summary>
/// Builds Plotly.NET objects from anonymous ones that spell plotly.js's own attributes. From C#, Plotly.NET's typed
/// constructors need every one of their dozens of optional arguments.
/// </summary>
internal static class Spec
{
    public static Trace Flat(string type, object attributes) => new Trace2D(type).With(attributes);

    public static Trace Solid(string type, object attributes) => new Trace3D(type).With(attributes);

    public static GenericChart Chart(IEnumerable<Trace> traces, Layout layout) =>
        GenericChart.NewMultiChart(ListModule.OfSeq(traces), layout, new Config(), DisplayOptions.initCDNOnly());

    /// <summary>Sets every attribute that is not null.</summary>
    public static T With<T>(this T target, object attributes) where T : DynamicObj.DynamicObj
    {
        foreach (var property in attributes.GetType().GetProperties())
        {
            if (property.GetValue(attributes) is not { } value) continue;
            bool isAnonymous = value.GetType().IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);
            target.SetProperty(property.Name, isAnonymous ? Part(property.Name).With(value) : value);
        }

        return target;
    }

    /// <summary>Adds attributes to a part that a layout already has, such as an axis.</summary>
    public static Layout Amend(this Layout layout, string part, object attributes)
    {
        ((DynamicObj.DynamicObj)layout.GetPropertyValue(part)).With(attributes);
        return layout;
    }

    // Plotly.NET's styling functions add to a part that has the type they expect, and replace any other.
    private static DynamicObj.DynamicObj Part(string name) => name switch
    {
        "xaxis" or "yaxis" or "zaxis" or "xaxis2" or "yaxis2" => new LinearAxis(),
        "title" => new Title(),
        "legend" => new Legend(),
        "margin" => new Margin(),
        "scene" => new Scene(),
        "marker" => new Marker(),
        "line" => new Line(),
        "font" => new Font(),
        _ => new DynamicObj.DynamicObj(),
    };
}
