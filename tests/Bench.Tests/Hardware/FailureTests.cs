using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop;
using Wayside.Bench.Workshop.Failures;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The command `failures` on a few small circuits. CI runs it on all of them.</summary>
[TestClass]
public sealed class FailureTests
{
    // A timer whose transistor is coupled directly to the coil, so that only R4 ever lets the relay drop.
    private const string TimerDrive = """
        * Timer relay drive.
        .subckt relay_drive pump readback common front common_2 front_2
        C1 pump n1 47n
        D1 0 n1 BAT85
        D2 n1 full BAT85
        C3 full 0 47n
        R4 full 0 130k
        XU2A full limit n2 MCP6542
        R12 limit v3 160k
        R13 limit 0 10k
        XQ1 n3 n2 0 AO3400A
        XK1 v12 n3 common front common_2 front_2 v3 back spare spare SFS2-DC12V
        D6 0 n3 BZX55C18
        R9 back readback 12k
        R10 readback v3 160k
        R11 readback 0 22k
        .ends
        """;

    [TestInitialize]
    public void NeedsTheSimulator() => Needs.Program("ngspice");

    [TestMethod]
    public void Every_circuit_is_tried_or_has_a_reason_not_to_be() =>
        CollectionAssert.AreEquivalent(HardwareFolder.Circuits.ToArray(), Catalogue.Tried.Concat(Catalogue.Untried.Keys).ToArray());

    [TestMethod]
    public void Every_part_has_a_way_to_fail_and_every_listed_hole_is_one_of_them()
    {
        Analysis analysis = new(Catalogue.Studies, Analysis.FromFolder);
        Fault[] faults = [.. Catalogue.Tried.SelectMany(analysis.FaultsOf)];
        string[] names = [.. faults.Select(fault => $"{fault.Circuit} {fault}")];

        CollectionAssert.AllItemsAreUnique(names);
        Assert.AreEqual(Catalogue.Tried.Sum(circuit => Netlist.OfCircuit(circuit).Elements.Count), faults.DistinctBy(fault => (fault.Circuit, fault.Part.Name)).Count());
        foreach (string[] row in HardwareFolder.Rows("holes.csv"))
        {
            Assert.HasCount(4, row);
            Assert.Contains(string.Join(' ', row[..3]), names);
            Assert.IsNotEmpty(row[3]);
        }
    }

    [TestMethod]
    [DataRow("R4 open", Verdict.Hole)]
    [DataRow("R12 open", Verdict.Hole)]
    [DataRow("C1 open", Verdict.Detected)]
    [DataRow("K1 front welded", Verdict.Detected)]
    public void A_relay_drive_that_one_open_resistor_holds_up_is_caught(string name, object verdict)
    {
        Analysis analysis = new(Catalogue.Studies, _ => TimerDrive);

        Assert.IsTrue(analysis.Try("relay-drive", Corner.Nominal).Verdict < Verdict.Hole);
        Assert.AreEqual(verdict, Try(analysis, "relay-drive", name).Verdict);
    }

    [TestMethod]
    public void A_fault_that_would_hide_a_weld_is_latent_and_one_that_hides_nothing_is_safe()
    {
        Analysis analysis = new(Catalogue.Studies, Analysis.FromFolder);

        Assert.AreEqual(Verdict.Latent, Try(analysis, "output-relay", "U1 collector-emitter short").Verdict);
        Assert.AreEqual(Finding.Works, Try(analysis, "output-relay", "D1 open"));
    }

    [TestMethod]
    public void A_multiplexer_needs_a_pull_down_to_forget_the_last_channel()
    {
        string bare = string.Join('\n', Analysis.FromFolder("multiplexer").Split('\n').Where(line => !line.StartsWith('R')));

        Assert.AreEqual(Verdict.Hole, Try(new(Catalogue.Studies, _ => bare), "multiplexer", "U1 y3 open").Verdict);
        Assert.AreEqual(Verdict.Detected, Try(new(Catalogue.Studies, Analysis.FromFolder), "multiplexer", "U1 y3 open").Verdict);
    }

    [TestMethod]
    [DataRow("", "", "", "", 0)]
    [DataRow("", "", "references,R1,open,None", "not a hole: references R1 open", 1)]
    [DataRow("R1 reference v3 8.2k", "R1 reference v3 8.5k", "", "does not work: references, with supply low", 1)]
    [DataRow("R2 reference 0 4.7k", "R2 reference 0 5.1k\nR3 reference 0 60k", "", "unlisted hole: references,R3,open", 1)]
    [DataRow("C1 reference 0 100n", "D1 reference 0 UNKNOWN", "", "unfinished: references R1 open", 1)]
    public void The_status_is_one_unless_the_table_agrees_with_the_list(string part, string planted, string listed, string problem, int status)
    {
        string text = Analysis.FromFolder("references");
        using StringWriter output = new();
        Analysis analysis = new(Catalogue.Studies, _ => part == "" ? text : text.Replace(part, planted));

        Assert.AreEqual(status, new Report(analysis, listed == "" ? [] : [listed.Split(',')], output).Print(["references"]), output.ToString());
        Assert.Contains(problem, output.ToString());
    }

    [TestMethod]
    [DataRow("resistor; 1 %", 0.01)]
    [DataRow("capacitor; film; 5 %; 63 V", 0.05)]
    [DataRow("capacitor; electrolytic; 25 V", 0.2)]
    public void A_tolerance_comes_from_the_parts_list(string description, double share) => Assert.AreEqual(share, Corner.Tolerance(description));

    [TestMethod]
    [DataRow("relay", "Choose from relay-drive")]
    [DataRow("rs485", "is not tried")]
    public void A_circuit_with_no_study_is_refused(string circuit, string reason)
    {
        using StringWriter error = new();

        Assert.AreEqual(2, FailuresCommand.Run([circuit], TextWriter.Null, error));
        Assert.Contains(reason, error.ToString());
    }

    private static Finding Try(Analysis analysis, string circuit, string name) =>
        analysis.Try(analysis.FaultsOf(circuit).Single(fault => fault.ToString() == name));
}
