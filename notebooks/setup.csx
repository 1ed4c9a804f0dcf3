// Sets a notebook up for PackLab, in C# and F#. The package PackLab.Notebooks runs this too, less its checkout parts.
// <checkout>
// If this file is missing, run `dotnet fsi experiments.fsx --install-kernel`.
#load "../artifacts/build.csx"
// </checkout>

using System.IO;
using System.Runtime.Loader;
using Deedle;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using PackLab;
using PackLab.Mip;
using PackLab.Notebooks;
using PackLab.Papers;
using PackLab.Search;
using PackLab.Studies;
using Plotly.NET;
using Plotly.NET.CSharp;
// Both namespaces have a class Chart. Cells keep the one that they had, and get the typed one under another name.
using Chart = Plotly.NET.Chart;
using Plot = Plotly.NET.CSharp.Chart;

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

    // The kernel binds a shared value to its exact type, and a chart's is one that neither language can name.
    KernelCommandPipelineMiddleware ShareCharts(Kernel kernel, string binding) => async (command, context, next) =>
    {
        if (command is not SendValue { Value: GenericChart chart, Name: var name }) await next(command, context);
        else
        {
            await kernel.SendAsync(new SendValue("sharedChart", new[] { chart }, new("text/plain", "")));
            await kernel.SendAsync(new SubmitCode(string.Format(binding, name)));
        }
    };

    void JoinKernel()
    {
        // A cell with directives arrives as several commands.
        KernelCommand running = null;
        Kernel.Root.AddMiddleware(async (command, context, next) =>
        {
            if (context.Command is SubmitCode cell && !object.ReferenceEquals(cell, running))
            {
                running = cell;
                Notebook.BeginCell();
            }

            await next(command, context);
        });

        // #!share first asks for a value as JSON, and gives up in silence if that fails.
        foreach (var type in new[] { typeof(IFrame), typeof(GenericChart), typeof(Tuning), typeof(Front) })
        {
            Formatter.Register(type, (value, writer) => writer.Write(Notebook.ToJson(value)), "application/json");
        }

        var (csharp, fsharp) = (Kernel.Root.FindKernelByName("csharp"), Kernel.Root.FindKernelByName("fsharp"));
        csharp.AddMiddleware(ShareCharts(csharp, "var {0} = sharedChart[0];"));
        fsharp.AddMiddleware(ShareCharts(fsharp, "let {0} = sharedChart[0]"));

        // F# takes seconds to start, so it waits for its first cell.
        fsharp.DeferCommand(new SubmitCode(Notebook.FSharpSetup));
        AppContext.SetData("PackLab.Joined", true);
    }

    // In functions of their own, so that PackLab is first loaded once the resolver above is in place. Otherwise this
    // cell and the later ones would each get a copy.
    void Connect() => Notebook.Connect(Register, show);
    Connect();
    if (AppContext.GetData("PackLab.Joined") is null) JoinKernel();
}
