using Wayside.Bench.Linker;

if (args is not [string list, string output])
{
    Console.Error.WriteLine("error: give a file that lists the assemblies, and the image to write.");
    return 2;
}

try
{
    byte[] image = DeploymentImage.Link([.. File.ReadLines(list).Select(CompiledAssembly.Read)]);
    File.WriteAllBytes(output, image);
    Console.WriteLine($"{Path.GetFullPath(output)}: {image.Length} bytes");
    return 0;
}
catch (Exception error) when (error is InvalidDataException or IOException or BadImageFormatException)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 1;
}
