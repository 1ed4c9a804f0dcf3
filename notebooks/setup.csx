// Sets a notebook up for PackLab. The package PackLab.Notebooks runs this text too, without its checkout parts.
// <checkout>
// If these files are missing, run `dotnet fsi experiments.fsx --install-kernel`.
#r "../artifacts/lib/PackLab.Core.dll"
#r "../artifacts/lib/PackLab.Auto.dll"
#r "../artifacts/lib/PackLab.Mip.dll"
#r "../artifacts/lib/PackLab.Papers.dll"
#r "../artifacts/lib/PackLab.Search.dll"
#r "../artifacts/lib/PackLab.IO.dll"
#r "../artifacts/lib/PackLab.Studies.dll"
#r "../artifacts/lib/PackLab.Notebooks.dll"
#r "../artifacts/lib/FSharp.Core.dll"
#r "../artifacts/lib/Deedle.dll"
#r "../artifacts/lib/DynamicObj.dll"
#r "../artifacts/lib/Plotly.NET.dll"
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
    // Every other assembly is loaded once, so that C# and F# cells share its types.
    string library = Path.GetFullPath("../artifacts/lib");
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
