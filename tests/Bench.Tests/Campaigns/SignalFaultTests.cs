using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Tests.CabSignal;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;
using static Wayside.Bench.Tests.Counting.Blocks;

namespace Wayside.Bench.Tests.Campaigns;

[TestClass]
public sealed class SignalFaultTests
{
    [TestMethod]
    [DataRow("telegram-damaged", false)]
    [DataRow("telegram-repeated", true)]
    public void Telegrams_that_are_damaged_or_repeated_stop_a_train_until_they_are_mended(string kind, bool heard)
    {
        string train = Train("A", 1, "board = \"cab\"", 0.3) + Fault(kind, 6, "board = \"sender\"\nuntil = 10");
        Trial trial = new Trial(CabLines.Layout(), 16, CabLines.Reset + train).Passes();

        Assert.AreEqual(heard, trial.Of("telegram").Any(telegram => telegram.Seconds is > 6.5 and < 10));

        // The telegram that is repeated may be fresh the first time that it is heard, up to two frames later.
        Assert.IsInRange(6.5, heard ? 8.75 : 7.75, trial.Changes("brake", restrictive: true)[^1]);
        Assert.IsGreaterThan(10, trial.Changes("brake", restrictive: false)[^1]);
    }

    [TestMethod]
    public void A_short_between_two_relay_pins_does_not_pick_a_relay_up_under_a_train()
    {
        // The idle pin stops high or low, by the cycle in which the train comes.
        foreach (double start in new[] { 1.5, 1.52, 1.54, 1.56, 1.58, 1.6 })
        {
            Trial trial = Circuits.Run(3.5, Circuits.Standing(start) + Circuits.On("relay_3T", "shorted", 2.5, "to = \"relay_4T\"")).Passes();

            Assert.Contains("4T", trial.Occupied());
        }
    }

    [TestMethod]
    [DataRow(0, 1)]
    [DataRow(0, 2)]
    [DataRow(1, 2)]
    public void A_short_between_two_select_lines_holds_a_block_of_any_size_at_once(int first, int second)
    {
        for (int sections = 2; sections <= 8; sections++)
        {
            string layout = $"format = 2\n{Counting.Blocks.Layout(sections, "detectors = 'contact'")}";
            string fault = Fault("shorted", 2, $"target = 'address_{first}'\nto = 'address_{second}'");
            Trial trial = new(layout, 2.25, $"[[action]]\nat = 1\nkind = 'reset'\n{fault}");

            trial.World.RunUntil(2);
            Assert.IsTrue(trial.AllClear(), trial.Log());
            Assert.IsTrue(trial.Passes().AllOccupied(), trial.Log());
        }
    }

    [TestMethod]
    public void Shorted_channels_meet_half_way_until_they_are_parted()
    {
        Trial trial = Circuits.Run(3, Circuits.On("reset", "shorted", 1, "to = \"reference_0\"\nuntil = 2"));

        trial.World.RunUntil(1.5);
        Assert.AreEqual(0.8, trial.Board.Harness.Input("reset").VoltsAt(trial.World.Now), 1e-9);
        trial.World.RunUntil(2.5);
        Assert.AreEqual(0.4, trial.Board.Harness.Input("reset").VoltsAt(trial.World.Now), 1e-9);
    }

    [TestMethod]
    public void Neighbours_go_by_the_header_and_the_channel_and_not_by_the_pin_number()
    {
        static AssignedPin Pin(int gpio) => new($"{gpio}", gpio, PinUse.Output, "");
        PinTable pins = new([Pin(13), Pin(14), Pin(25), Pin(27), Pin(33)], [new("a", 36, 1, ""), new("b", 36, 2, ""), new("c", 39, 3, "")], 0);

        Assert.AreEqual("(33, 25) (27, 14) (a, b)", string.Join(' ', Neighbours.Of(pins)));
    }

    [TestMethod]
    [DataRow("shorted", "", "to")]
    [DataRow("shorted", "to = \"reset\"", "could touch")]
    [DataRow("shorted", "to = \"relay_3T\"", "could touch")]
    [DataRow("pin-stuck-low", "to = \"relay_4T\"", "takes no to")]
    public void A_short_needs_a_second_wire_of_the_same_sort(string kind, string to, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Circuits.Run(1, Circuits.On("relay_3T", kind, 0.5, to))).Message);
}
