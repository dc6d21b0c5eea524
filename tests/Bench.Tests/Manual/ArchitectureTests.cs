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
        ["Serial", "DeviceCheck"],
        ["Live", "Instruments"],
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
    [DataRow("Live", "Instruments")]
    [DataRow("Railway", "Shared.Signalling")]
    public void A_reference_sideways_is_caught(string project, string planted) =>
        Assert.AreEqual(planted, WrongReferences(project, $"<ProjectReference Include=\"../{planted}/{planted}.csproj\" />"));

    private static string WrongReferences(string project, string text) =>
        string.Join(' ', Reference().Matches(text).Select(match => match.Groups[1].Value).Where(other => LayerOf(other) >= LayerOf(project)));

    private static int LayerOf(string project) => Layers.Index().Single(layer => layer.Item.Contains(project)).Index;

    [GeneratedRegex(@"<ProjectReference Include=""[^""]*/([^/""]+)\.csproj""")]
    private static partial Regex Reference();
}
