using System.Runtime.CompilerServices;

// Programs that were built against an earlier release look for these types here.
[assembly: TypeForwardedTo(typeof(PackLab.Search.FamilyExact))]
