// Sets a notebook up for PackLab. The package PackLab.Notebooks runs this text too, without its checkout parts.
// <checkout>
// If this file is missing, run `dotnet fsi experiments.fsx --install-kernel`.
#load "../artifacts/build.csx"
// </checkout>

using System.IO;
using System.Runtime.Loader;
using Deedle;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using PackLab;
using PackLab.Mip;
using PackLab.Notebooks;
using PackLab.Papers;
using PackLab.Search;
using PackLab.Studies;
using Plotly.NET;

{
    // Deedle and Plotly.NET ask for a newer FSharp.Core than the kernel has loaded, and must make do with that one.
    AssemblyLoadContext.Default.Resolving += (context, wanted) =>
        wanted.Name == "FSharp.Core" ? context.LoadFromAssemblyName(new("FSharp.Core")) : null;

    // <checkout>
    // While this file is open, no later build deletes the one that this kernel uses.
    string library = Path.GetFullPath($"../artifacts/builds/{PackLabBuild}"), marker = Path.Combine(library, "in-use");
    var held = AppContext.GetData("PackLab.Build") as FileStream ?? File.OpenRead(marker);
    AppContext.SetData("PackLab.Build", held);
    if (held.Name != marker) throw new InvalidOperationException("PackLab was built again. Restart the kernel.");

    // Every other assembly is loaded once, so that C# and F# cells share its types.
    AssemblyLoadContext.Default.Resolving += (context, wanted) =>
    {
        string path = Path.Combine(library, wanted.Name + ".dll");
        return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
    };

    // Studies keep their runs, so that a notebook is quick the second time.
    if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("PACKLAB_STORE")))
    {
        Environment.SetEnvironmentVariable("PACKLAB_STORE", Path.GetFullPath("../.packlab/runs"));
    }
    // </checkout>

    // The kernel's own Display(…).Update(…) sends an update under a new id, so it replaces nothing.
    Func<string, Action<string>> show = html =>
    {
        var (cell, id) = (KernelInvocationContext.Current, Guid.NewGuid().ToString());
        cell.Publish(new DisplayedValueProduced(html, cell.Command, [new("text/html", html)], id));
        return next => cell.Publish(new DisplayedValueUpdated(next, id, cell.Command, [new("text/html", next)]));
    };

    void Register(Type type, Func<object, string> toHtml) =>
        Formatter.Register(type, (value, writer) => writer.Write(toHtml(value)), "text/html");

    // In a function of its own, so that PackLab is first loaded once the resolver above is in place. Otherwise this
    // cell and the later ones would each get a copy.
    void Connect() => Notebook.Connect(Register, show);
    Connect();
}
