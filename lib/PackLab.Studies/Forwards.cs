using System.Runtime.CompilerServices;

// Programs that were built against an earlier release look for these types here.
[assembly: TypeForwardedTo(typeof(PackLab.Studies.BoxList))]
[assembly: TypeForwardedTo(typeof(PackLab.Studies.ContainerList))]
[assembly: TypeForwardedTo(typeof(PackLab.Studies.CsvTable))]
[assembly: TypeForwardedTo(typeof(PackLab.Studies.ListOptions))]
[assembly: TypeForwardedTo(typeof(PackLab.Studies.LoadingListFile))]
[assembly: TypeForwardedTo(typeof(PackLab.Studies.LoadingLists))]
[assembly: TypeForwardedTo(typeof(PackLab.Studies.Table))]
