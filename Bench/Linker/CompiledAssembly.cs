using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Wayside.Bench.Linker;

/// <summary>An assembly in the runtime's own format, with the names and versions of those that it needs.</summary>
public sealed record CompiledAssembly(
    string Name,
    Version Version,
    IReadOnlyList<(string Name, Version Version)> Needs,
    byte[] Code)
{
    /// <param name="path">A .dll or .exe file, with the metadata processor's .pe file beside it.</param>
    public static CompiledAssembly Read(string path)
    {
        using PEReader file = new(File.OpenRead(path));
        MetadataReader metadata = file.GetMetadataReader();
        AssemblyDefinition assembly = metadata.GetAssemblyDefinition();
        IEnumerable<(string, Version)> needs = metadata.AssemblyReferences
            .Select(metadata.GetAssemblyReference)
            .Select(reference => (metadata.GetString(reference.Name), reference.Version));
        byte[] code = File.ReadAllBytes(Path.ChangeExtension(path, ".pe"));
        return new CompiledAssembly(metadata.GetString(assembly.Name), assembly.Version, [.. needs], code);
    }
}
