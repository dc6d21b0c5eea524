namespace Wayside.Bench.Linker;

/// <summary>What a board's deployment partition holds: assemblies one after another, with no header.</summary>
public static class DeploymentImage
{
    private const int WordBytes = 4;

    /// <exception cref="InvalidDataException">The runtime could not resolve these assemblies.</exception>
    public static byte[] Link(IReadOnlyList<CompiledAssembly> assemblies)
    {
        RefuseTwins(assemblies);
        foreach (CompiledAssembly assembly in assemblies)
        {
            RefuseUnmetNeeds(assembly, assemblies);
        }

        List<byte> image = [];
        foreach (CompiledAssembly assembly in NeedsFirst(assemblies))
        {
            image.AddRange(assembly.Code);
            while (image.Count % WordBytes != 0)
            {
                image.Add(0);
            }
        }

        return [.. image];
    }

    private static void RefuseTwins(IReadOnlyList<CompiledAssembly> assemblies)
    {
        if (assemblies.GroupBy(assembly => assembly.Name).FirstOrDefault(group => group.Count() > 1) is { } twins)
        {
            string versions = string.Join(" and ", twins.Select(twin => twin.Version));
            throw new InvalidDataException($"the projects refer to {twins.Key} {versions}. Give them all one version.");
        }
    }

    // The runtime compares the first two numbers of a version and no more.
    private static void RefuseUnmetNeeds(CompiledAssembly assembly, IReadOnlyList<CompiledAssembly> assemblies)
    {
        foreach ((string name, Version version) in assembly.Needs)
        {
            Version? present = assemblies.FirstOrDefault(other => other.Name == name)?.Version;
            if (present is null || present.Major != version.Major || present.Minor != version.Minor)
            {
                throw new InvalidDataException(
                    $"{assembly.Name} needs {name} {version}, and the image has {present?.ToString() ?? "none"}. "
                    + "List its package in the firmware's .nfproj and packages.config.");
            }
        }
    }

    // The runtime runs static constructors in the order of the image, whatever they depend on.
    private static List<CompiledAssembly> NeedsFirst(IReadOnlyList<CompiledAssembly> assemblies)
    {
        List<CompiledAssembly> waiting = [.. assemblies];
        List<CompiledAssembly> placed = [];
        while (waiting.Count > 0)
        {
            CompiledAssembly next = waiting.Find(HasItsNeeds)
                ?? throw new InvalidDataException($"{waiting[0].Name} needs assemblies that need each other.");
            waiting.Remove(next);
            placed.Add(next);
        }

        return placed;

        bool HasItsNeeds(CompiledAssembly assembly) =>
            assembly.Needs.All(need => placed.Exists(earlier => earlier.Name == need.Name));
    }
}
