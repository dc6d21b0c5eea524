using System.Text.RegularExpressions;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Manual;

/// <summary>Holds the projects to the picture in ARCHITECTURE.md.</summary>
[TestClass]
public sealed partial class ArchitectureTests
{
    // From the bottom up. A project may refer only to projects in earlier rows.
    private static readonly string[][] Layers =
    [
        ["Files", "Packages", "Railway", "Shared.Signalling", "Linker"],
        ["Captures", "VirtualBoard", "Layouts", "Shared.Esp32", "Workshop"],
        ["Wayside.Firmware", "OnBoard.Firmware", "Weaver"],
        ["Simulation"],
        ["Instruments", "DeviceCheck"],
        ["Live"],
        ["Panel", "Exchange"],
        ["Cli"],
    ];

    private static IEnumerable<string> ProjectFiles => Directory.GetDirectories(Checkout.PathOf("Bench"))
        .Concat(Directory.GetDirectories(Checkout.PathOf("Bench/Device")))
        .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
        .Where(file => !file.EndsWith("Tests.csproj", StringComparison.Ordinal));

    [TestMethod]
    public void Every_project_is_on_the_map_and_refers_only_to_those_below_it()
    {
        string map = File.ReadAllText(Checkout.PathOf("ARCHITECTURE.md"));
        foreach (string file in ProjectFiles)
        {
            string project = Path.GetFileNameWithoutExtension(file);
            Assert.Contains($"`{project}`", map);
            Assert.AreEqual("", WrongReferences(project, File.ReadAllText(file)), project);
        }
    }

    [TestMethod]
    [DataRow("Panel", "Exchange")]
    [DataRow("Railway", "Shared.Signalling")]
    public void A_reference_sideways_is_caught(string project, string planted) =>
        Assert.AreEqual(planted, WrongReferences(project, $"<ProjectReference Include=\"../{planted}/{planted}.csproj\" />"));

    [TestMethod]
    public void The_live_railway_uses_only_the_serial_lines_of_the_instruments()
    {
        string code = string.Concat(Directory.GetFiles(Checkout.PathOf("Bench/Live"), "*.cs").Select(File.ReadAllText));

        Assert.AreEqual("Serial", string.Join(' ', InstrumentsFolder().Matches(code).Select(match => match.Groups[1].Value).Distinct()));
    }

    private static string WrongReferences(string project, string text) =>
        string.Join(' ', Reference().Matches(text).Select(match => match.Groups[1].Value).Where(other => LayerOf(other) >= LayerOf(project)));

    private static int LayerOf(string project) => Layers.Index().Single(layer => layer.Item.Contains(project)).Index;

    [GeneratedRegex(@"<ProjectReference Include=""[^""]*/([^/""]+)\.csproj""")]
    private static partial Regex Reference();

    [GeneratedRegex(@"Bench\.Instruments\.(\w+)")]
    private static partial Regex InstrumentsFolder();
}
