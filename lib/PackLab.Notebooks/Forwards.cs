using System.Runtime.CompilerServices;

// Programs that were built against an earlier release look for these types here.
[assembly: TypeForwardedTo(typeof(PackLab.Notebooks.ColorBy))]
[assembly: TypeForwardedTo(typeof(PackLab.Notebooks.PlanPage))]
