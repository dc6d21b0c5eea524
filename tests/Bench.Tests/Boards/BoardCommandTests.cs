using System.CommandLine;
using System.Globalization;
using System.IO.Compression;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop.Boards;

namespace Wayside.Bench.Tests.Boards;

[TestClass]
public sealed class BoardCommandTests
{
    private const string TrialPlacement = "size 70 56\nterminals 6 bottom 18\nsupply v5\nblock track-prover 35 16";

    [TestMethod]
    public void Fabricate_writes_what_a_board_house_and_a_supplier_need_and_warns()
    {
        Needs.KiCad();
        using ScratchFolder folder = new();
        using StringWriter output = new();
        Assert.AreEqual(0, BoardCommands.Fabricate().Parse([folder.Root])
            .Invoke(new InvocationConfiguration { Output = output, Error = output }), output.ToString());
        Assert.StartsWith("Nobody has built these boards", output.ToString());
        Assert.StartsWith("Nobody has built these boards", File.ReadAllText(folder.PathOf("NOTICE.txt")));
        foreach (string name in KitBoard.Names)
        {
            AssertGerbers(name, folder.PathOf($"{name}-gerbers.zip"));
            AssertPartsList(KitBoard.Read(name), folder.PathOf($"{name}-parts.csv"));
        }
    }

    [TestMethod]
    public void A_changed_circuit_is_drawn_without_fault_and_the_same_each_time()
    {
        Needs.KiCad();
        Needs.Program("rsvg-convert");
        using ScratchFolder first = new();
        using ScratchFolder second = new();
        Assert.IsEmpty(BoardDrawing.Draw(Trial(), TrialPlacement, first.Root, TextWriter.Null));
        Assert.IsEmpty(BoardDrawing.Draw(Trial(), TrialPlacement, second.Root, TextWriter.Null));
        foreach (string file in new[] { "detector.kicad_pcb", "board.png" })
        {
            CollectionAssert.AreEqual(File.ReadAllBytes(first.PathOf(file)), File.ReadAllBytes(second.PathOf(file)), file);
        }
    }

    [TestMethod]
    [DataRow("size 70 56\nterminals 6 under 18", "line 2: \"under\" is not a side")]
    [DataRow("size 70 56\npart NE555 1 1 0 top", "line 2: The board has no NE555")]
    [DataRow("size 70", "line 1: \"size 70\" is none of the lines")]
    [DataRow("size 70 56\nterminals 3 bottom 18", "puts J2 on no edge")]
    public void A_bad_placement_is_refused_with_its_place_and_cause(string placement, string expected)
    {
        Needs.KiCad();
        Assert.Contains(expected, Assert.ThrowsExactly<InvalidDataException>(() => new FloorPlan(Trial(), placement)).Message);
    }

    /// <summary>The detector's track prover and first six terminals alone.</summary>
    private static KitBoard Trial()
    {
        KitBoard detector = KitBoard.Read("detector");
        return detector with { Parts = [.. detector.Parts.Where(part => part.Circuit == "track-prover" || part.Designator is "J1" or "J2")] };
    }

    private static void AssertGerbers(string name, string path)
    {
        using ZipArchive zip = ZipFile.OpenRead(path);
        string[] Lines(string ending)
        {
            using StreamReader reader = new(zip.Entries.Single(entry => entry.Name.EndsWith(ending, StringComparison.Ordinal)).Open());
            return reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries);
        }

        foreach (string layer in new[] { ".gtl", ".gbl", ".gts", ".gbs", ".gto", ".gm1" })
        {
            Assert.Contains(line => line.StartsWith('X'), Lines(layer), layer);
            Assert.Contains("M02*", Lines(layer), layer);
        }

        Expression file = KitBoardTests.Committed(name);
        int holes = file.All("via").Count() + file.All("footprint").Sum(part => part.All("pad").Count(pad => pad.All("drill").Any()));
        Assert.AreEqual(holes, Lines("-PTH.drl").Concat(Lines("-NPTH.drl")).Count(line => line.StartsWith('X')));
        Assert.StartsWith("Nobody has built", Lines("NOTICE.txt")[0]);
    }

    private static void AssertPartsList(KitBoard board, string path)
    {
        ILookup<bool, string[]> isSocket = File.ReadLines(path).Skip(1).Select(line => line.Split(','))
            .ToLookup(cells => cells[2] == "socket");
        string[] bought = [.. board.Parts.Where(part => part.Kind != "TP").Select(part => part.Designator)];
        CollectionAssert.AreEquivalent(bought, isSocket[false].SelectMany(cells => cells[0].Split(' ')).ToArray());
        Assert.AreEqual(board.Parts.Sum(part => part.Euros),
            isSocket[false].Sum(cells => decimal.Parse(cells[^1], CultureInfo.InvariantCulture)));
        Assert.IsNotEmpty(isSocket[true]);
        Assert.IsTrue(isSocket.SelectMany(rows => rows).All(cells => cells[3].Any(char.IsDigit) && !cells[3].Contains('{')));
    }
}
