using System.Text;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Device;

/// <summary>Boards that have the runtime's own Wi-Fi settings on their drive, as every real one does.</summary>
[TestClass]
public sealed class WiFiTests
{
    private const string Station = "I:\\con_WN1_0.sys";
    private const string AccessPoint = "I:\\con_AP1_0.sys";
    private const byte Disabled = 1;
    private const byte AutoStart = 6;
    private const byte AsInstalled = 14;

    [TestMethod]
    [DataRow(AsInstalled, Disabled, 1)]
    [DataRow(AutoStart, AutoStart, 1)]
    [DataRow(Disabled, AutoStart, 1)]
    [DataRow(Disabled, Disabled, 0)]
    public void It_is_switched_off_by_one_restart_and_a_stored_network_is_kept(byte station, byte accessPoint, int restarts)
    {
        (Trial trial, List<string> lines) = Boot(Block("WN1", station), [.. Block("AP1", accessPoint), 11, 4]);

        Assert.AreEqual(restarts, lines.Count(line => line == "wifi switched-off"));
        Assert.AreEqual("board block", lines[restarts]);
        CollectionAssert.AreEqual(Block("WN1", Disabled), trial.Board.Chip.Drive[Station]);
        CollectionAssert.AreEqual((byte[])[.. Block("AP1", Disabled), 11, 4], trial.Board.Chip.Drive[AccessPoint]);
        Assert.IsTrue(trial.AllClear());
    }

    [TestMethod]
    public void Settings_of_another_runtime_are_left_alone_with_a_warning()
    {
        byte[] longer = [.. Block("WN1", AsInstalled), 0];
        (Trial trial, List<string> lines) = Boot(longer, [.. Block("AP1", Disabled), 11, 4]);

        Assert.StartsWith($"wifi may-be-on: {Station}", lines[0]);
        CollectionAssert.AreEqual(longer, trial.Board.Chip.Drive[Station]);
        Assert.IsTrue(trial.AllClear());
    }

    // A marker, an identifier, three bytes of security, the network's name, its key and the options.
    private static byte[] Block(string marker, byte options) =>
        [.. Text(marker, 4), 0, 0, 0, 0, 8, 3, 8, .. Text("club room", 32), .. Text("a test key", 64), options];

    private static byte[] Text(string text, int bytes) => Encoding.ASCII.GetBytes(text.PadRight(bytes, '\0'));

    private static (Trial Trial, List<string> Lines) Boot(byte[] station, byte[] accessPoint)
    {
        Trial trial = new(Blocks.Layout(), 3, Blocks.Reset.Replace("0.5", "1"));
        List<string> lines = [];
        trial.Board.Harness.ConsoleWritten += (_, line) => lines.Add(line);
        trial.Board.Chip.Drive[Station] = [.. station];
        trial.Board.Chip.Drive[AccessPoint] = [.. accessPoint];
        return (trial.Passes(), lines);
    }
}
