using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text;

namespace PackLab.Studies;

/// <summary>The digests of which a run's id is made.</summary>
internal static class RunId
{
    private static readonly ConcurrentDictionary<Assembly, string> Builds = new();

    public static string Digest(string text) => Digest(Encoding.UTF8.GetBytes(text));

    public static string Digest(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 16);

    public static bool IsOurs(Solver method) => IsOurs(method.GetType().Assembly.GetName());

    /// <summary>
    /// The identity of an assembly's code, and of all that it references but for .NET itself. What PackLab's own
    /// assemblies take from packages is fixed by their build, and a notebook's kernel may bring other copies.
    /// </summary>
    public static string Build(Assembly assembly) => Builds.GetOrAdd(assembly, _ =>
    {
        List<Assembly> all = [assembly];
        for (int next = 0; next < all.Count; next++)
        {
            bool isOurs = IsOurs(all[next].GetName());
            var names = all[next].GetReferencedAssemblies().Where(name => IsOurs(name) || !isOurs);
            all.AddRange([.. names.Select(name => Load(name, all[next])).OfType<Assembly>().Except(all)]);
        }

        return Digest(string.Concat(all.Select(one => one.ManifestModule.ModuleVersionId)));
    });

    private static bool IsOurs(AssemblyName name) =>
        name.Name is "PackLab.Core" or "PackLab.Auto" or "PackLab.Mip" or "PackLab.Papers" or "PackLab.Search"
            or "PackLab.IO" or "PackLab.Studies" or "PackLab.Notebooks";

    /// <summary>Null for a part of .NET, and for what cannot be loaded by its name.</summary>
    private static Assembly? Load(AssemblyName name, Assembly user)
    {
        if (File.Exists(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), $"{name.Name}.dll"))) return null;
        try
        {
            return (AssemblyLoadContext.GetLoadContext(user) ?? AssemblyLoadContext.Default).LoadFromAssemblyName(name);
        }
        catch (Exception error) when (error is FileNotFoundException or FileLoadException or BadImageFormatException)
        {
            return null;
        }
    }
}
