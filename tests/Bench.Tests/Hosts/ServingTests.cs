using System.Net;
using System.Net.Sockets;
using System.Text;
using Wayside.Bench.Cli;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Live;
using Wayside.Bench.Simulation;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;

namespace Wayside.Bench.Tests.Hosts;

[TestClass]
public sealed class ServingTests
{
    [TestMethod]
    public void A_virtual_board_answers_both_protocols_on_loopback()
    {
        ServedRailway railway = new([Trial.ScenarioOf(Circuits.Layout(), 1, "")]);
        using HostLinks links = new(railway.Layouts, 0, 0);
        railway.Connect(links);
        railway.CutWire(0, "3t", true);
        railway.Advance(2);

        Assert.AreEqual("FFFF02415204000003", Convert.ToHexString(Ask(railway, links.Cmri, Convert.FromHexString("FFFF02415003"), 9, repeats: 3)));
        Assert.StartsWith("<q 1>\n<q 2>\n<Q 3>\n", Encoding.ASCII.GetString(Ask(railway, links.DccExPorts["circuits"], "<Q>"u8.ToArray(), 18)));
    }

    [TestMethod]
    public void Each_turn_writes_at_most_one_DCC_EX_message_and_that_whole()
    {
        ServedRailway railway = new([Trial.ScenarioOf(Circuits.Layout(), 1, "")]);
        using HostLinks links = new(railway.Layouts, 0, 0);
        railway.Connect(links);
        railway.Advance(2);
        using Socket host = new(SocketType.Stream, ProtocolType.Tcp);
        host.Connect(IPAddress.Loopback, links.DccExPorts["circuits"].Port);
        host.Send("<s>\n<0 MAIN>\n<S>\n"u8);

        // As DCC-EX_py does, take each read of up to 1024 bytes for one message.
        List<string> reads = [];
        byte[] buffer = new byte[1024];
        for (int turn = 0; turn < 2000 && !reads.Contains("<Q 10 10 0>\n"); turn++)
        {
            railway.Advance(0.01);
            if (host.Poll(1000, SelectMode.SelectRead))
            {
                reads.Add(Encoding.ASCII.GetString(buffer, 0, host.Receive(buffer)));
            }
        }

        reads.ForEach(read => Assert.MatchesRegex(@"\A<[^<>\n]+>\n\z", read));
        CollectionAssert.IsSubsetOf(new[] { "<iDCC-EX V-5.0.0 / ESP32 / WAYSIDE G-0>\n", "<X>\n", "<q 1>\n", "<Q 10 10 0>\n" }, reads);
        Assert.IsEmpty(reads.Where(read => read[1] == 'p'));
    }

    [TestMethod]
    [DataRow("oval")]
    [DataRow("counted-block")]
    [DataRow("cab-signal")]
    [DataRow("track-circuits")]
    [DataRow("tap-position")]
    [DataRow("delay-line")]
    public void Every_example_meets_its_expectations_while_it_is_served(string example)
    {
        Bench.Layouts.Scenarios.Scenario scenario = Bench.Layouts.Scenarios.ScenarioReader.Load(Checkout.PathOf($"examples/scenarios/{example}.toml"));
        ServedRailway railway = new([scenario]);

        railway.Advance(scenario.DurationSeconds);

        Assert.IsTrue(railway.Verdict.Passed, string.Join('\n', railway.Verdict.Failures));
        Assert.IsGreaterThan(0, railway.Verdict.Expectations);
    }

    [TestMethod]
    public void A_node_hears_the_replies_of_the_others()
    {
        // Node 1's frame is left open. Only node 0's reply can show it to be cut before the time-out does.
        string second = Blocks.Layout().Replace("\"block\"", "\"second\"");
        World[] worlds = [.. ServedBoards.WithHostPorts([Trial.ScenarioOf(Blocks.Layout(), 9, ""), Trial.ScenarioOf(second, 9, "")]).Select(scenario => new World(scenario))];
        using HostLinks links = new(worlds.Select(world => world.Scenario.Layout), 0, 0);
        Array.ForEach(worlds, links.Connect);
        Array.ForEach(worlds, world => world.RunUntil(2));
        worlds[1].Boards[0].Receive(PinNames.HostPort, worlds[1].Now, Convert.FromHexString("FFFF02425400"));
        worlds[0].Boards[0].Receive(PinNames.HostPort, worlds[0].Now, Bus.Frame(0, 'P', []));
        Array.ForEach(worlds, world => world.RunUntil(2.08));
        Assert.IsNull(worlds[1].Boards[0].Latest("host"));

        links.Poll();
        Array.ForEach(worlds, world => world.RunUntil(2.18));

        Assert.AreEqual("lost", worlds[1].Boards[0].Latest("host")?["state"]);
    }

    [TestMethod]
    public void A_served_board_that_speaks_both_protocols_keeps_up_with_a_full_bus()
    {
        ServedRailway railway = new([Trial.ScenarioOf(Blocks.Layout(), 1, Blocks.Reset)]);
        using HostLinks links = new(railway.Layouts, 0, 0);
        List<string> kinds = [];
        railway.Happened += benchEvent => kinds.Add(benchEvent.Kind);
        railway.Connect(links);
        railway.Advance(2);

        byte[] answer = Ask(railway, links.Cmri, [.. Bus.Others(30_000, "", new Random(1)), .. Bus.Frame(0, 'P', [])], 9);

        Assert.StartsWith("FFFF024152", Convert.ToHexString(answer));
        Assert.DoesNotContain("host", kinds);
    }

    [TestMethod]
    public void A_user_can_reset_add_a_train_and_stop_it()
    {
        ServedRailway railway = new([Trial.ScenarioOf(Blocks.Layout(), 1, "")]);
        railway.Advance(1);
        railway.PressReset(0, "block");
        railway.Advance(1);
        string train = railway.AddTrain(0);
        railway.Advance(4);
        railway.Drive(0, train, 0);
        railway.Advance(10);

        Assert.AreEqual("Occupied Clear Clear", string.Join(' ', railway.Look()[0].Sections.Select(section => section.Occupancy)));
        Assert.ThrowsExactly<InputException>(() => railway.Drive(0, train, double.NaN));
    }

    [TestMethod]
    public void The_demo_announces_its_ports_and_ends_with_a_summary()
    {
        Tool demo = Tool.Run("demo", "--serve", "--seconds", "0.2", "--json").Succeeds();

        Assert.Contains("cmri", demo.Of("listening").Select(line => line.GetProperty("service").GetString()));
        Assert.AreEqual(
            "block 0, detector 1, sender 2, circuits 3, loops 4, taps 5, approach 6, end-a 7, limits 8, signals 9",
            string.Join(", ", demo.Of("node").Select(node => $"{node.GetProperty("board")} {node.GetProperty("cmriNode")}")));
        Assert.AreEqual("summary", demo.Events[^1].GetProperty("event").GetString());
    }

    [TestMethod]
    public void The_demo_shows_the_oval_first_and_the_five_systems_keep_their_sensor_numbers_and_names()
    {
        Layout[] demo = [.. new ServedRailway(BuiltInExamples.ServedDemo()).Layouts];
        Layout[] systems = [.. new ServedRailway([.. BuiltInExamples.Chapters.Select(BuiltInExamples.Scenario)]).Layouts];
        string[] Numbers(Layout[] layouts) =>
        [
            .. layouts.SelectMany(layout => layout.Boards).Where(board => board.Settings.Host is not null)
                .Select(board => $"{board.Name} {board.Settings.Host.Address} {board.Settings.Host.FirstSensor}"),
        ];

        CollectionAssert.AreEqual(Numbers(systems).Prepend("signals 9 901").ToArray(), Numbers(demo));
        Assert.AreEqual("block 0 1", Numbers(demo)[1]);

        // A topic is made of a name, so a name that came twice would take over a topic.
        CollectionAssert.AllItemsAreUnique(demo.SelectMany(layout => layout.Line.Sections).Select(section => section.Name).ToArray());
    }

    [TestMethod]
    [DataRow("--seed 2")]
    [DataRow("--chip slow=2")]
    [DataRow("--chip slow=0.3")]
    public void The_ovals_story_holds_on_other_chips_and_its_trains_finish(string option) =>
        Assert.Contains("2 of 2 trains finished",
            Tool.Run(["run", Checkout.PathOf("examples/scenarios/oval.toml"), .. option.Split(' ')]).Succeeds().Output);

    [TestMethod]
    public void A_port_in_use_and_an_option_without_serve_are_refused()
    {
        using LoopbackPort taken = new(0, "");

        Tool.Run("demo", "--serve", "--cmri-port", $"{taken.Port}").IsRefused("--cmri-port");
        Tool.Run("demo", "--cmri-port", "0").IsRefused("needs --serve");
    }

    private static byte[] Ask(ServedRailway railway, LoopbackPort port, byte[] request, int length, int repeats = 1)
    {
        using Socket host = new(SocketType.Stream, ProtocolType.Tcp);
        host.Connect(IPAddress.Loopback, port.Port);
        byte[] answer = new byte[length];
        for (int repeat = 0; repeat < repeats; repeat++)
        {
            host.Send(request);
            for (int turn = 0; turn < 2000 && host.Available < length; turn++)
            {
                railway.Advance(0.01);
                Thread.Sleep(1);
            }

            Assert.IsGreaterThanOrEqualTo(length, host.Available);
            host.Receive(answer);
        }

        return answer;
    }
}
