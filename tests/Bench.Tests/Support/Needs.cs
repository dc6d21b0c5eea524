using System.Diagnostics.CodeAnalysis;

namespace Wayside.Bench.Tests.Support;

/// <summary>What a test needs beyond the .NET SDK. Without it the test is skipped, except in CI, where it fails.</summary>
internal static class Needs
{
    private static readonly Lazy<bool> HasKiCadsModule = new(Workshop.Boards.KiCad.IsInstalled);

    public static string Program(string name)
    {
        string fileName = OperatingSystem.IsWindows() ? name + ".exe" : name;
        string? found = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Append("/usr/sbin")
            .Select(folder => Path.Combine(folder, fileName))
            .FirstOrDefault(File.Exists);
        if (found is null)
        {
            Missing($"{name} is not on the PATH");
        }

        return found;
    }

    public static string KiCadSymbols()
    {
        const string Folder = "/usr/share/kicad/symbols";
        if (!Directory.Exists(Folder))
        {
            Missing($"KiCad's symbols are not in {Folder}");
        }

        return Folder;
    }

    public static string Recording(string relativePath)
    {
        string path = Checkout.PathOf(Path.Combine("..", "shared", "captures", relativePath));
        if (!File.Exists(path))
        {
            Missing($"the recording ../shared/captures/{relativePath} is not beside the checkout");
        }

        return path;
    }

    public static void KiCad()
    {
        if (!Directory.Exists(Workshop.Boards.Footprint.KiCadLibraries) || !HasKiCadsModule.Value)
        {
            Missing("KiCad 6, with its footprints and its Python module pcbnew, is not installed");
        }
    }

    public static void PseudoTerminals()
    {
        if (!Bench.Instruments.Serial.PseudoTerminal.IsAvailable)
        {
            Missing("this system has no Linux pseudo-terminals");
        }
    }

    [DoesNotReturn]
    private static void Missing(string reason)
    {
        if (Environment.GetEnvironmentVariable("WAYSIDE_REQUIRE_ALL") == "1")
        {
            throw new AssertFailedException($"Required in CI: {reason}.");
        }

        throw new AssertInconclusiveException($"Skipped: {reason}.");
    }
}
