using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Layouts;

[TestClass]
public sealed class LayoutErrorTests
{
    [TestMethod]
    [DataRow("relaese = 1", 15, "did you mean 'release'")]
    [DataRow("[board.pins]\nrelay_1T = 25\nrelay_2T = 25", 17, "already used for relay_1T")]
    [DataRow("[board.pins]\nrelay_1T = 34", 16, "input-only")]
    [DataRow("[board.pins]\nrelay_1T = 12", 16, "strapping pin")]
    [DataRow("[board.pins]\nrelay_1T = 14", 16, "pulses while the chip boots")]
    [DataRow("[board.pins]\nmultiplexer_1 = 25", 16, "ADC2")]
    [DataRow("[board.pins]\nrelay_4T = 25", 16, "no pin called")]
    [DataRow("[[board]]\nname = \"BLOCK\"", 16, "already a board")]
    [DataRow("[[board]]\nname = \"b\"\nmains = true\npins = { mains = 36 }", 18, "false edges")]
    [DataRow("[[board]]\nname = \"b\"\ncounted_block = { sections = [\"3T\"] }", 17, "already detected")]
    [DataRow("[line]\nlongest_train = 3", 1, "must be at least")]
    public void An_error_names_its_line_and_the_cure(string addition, int line, string words)
    {
        string message = Assert.ThrowsExactly<InputException>(() => Trial.LayoutOf(Blocks.Layout(options: addition))).Message;

        Assert.StartsWith($"layout.toml:{line}:", message);
        Assert.Contains(words, message);
    }

    [TestMethod]
    public void A_newer_format_is_refused_before_its_keys() =>
        Assert.Contains("Update wayside", Assert.ThrowsExactly<InputException>(() => Trial.LayoutOf("format = 3\nunheard_of = 1")).Message);

    [TestMethod]
    public void Chosen_pins_are_kept_and_the_rest_go_round_them()
    {
        BoardPlan board = Trial.LayoutOf(Blocks.Layout(options: "[board.pins]\nRELAY_3T = 25")).Boards[0];

        Assert.AreEqual(25, board.Settings.RelayPins[3]);
        CollectionAssert.AllItemsAreUnique(board.Pins.Pins.Select(pin => pin.Gpio).ToArray());
    }

    [TestMethod]
    [DataRow("[[train]]\nname = \"A\"\nspeed = 3", "allows up to 1 m/s")]
    [DataRow("[[fault]]\nat = 1\nkind = \"welded\"\ntarget = \"4T\"", "no target for this fault")]
    [DataRow("[[expect]]\nevent = \"section\"\nname = \"9T\"\nat = 1\noccupied = true", "no section called")]
    [DataRow("[[expect]]\nevent = \"section\"\nat = 1", "expects nothing")]
    [DataRow("[[expect]]\nevent = \"section\"\ncount = 1\nat_least = 5", "cannot go with at_least")]
    [DataRow("[[action]]\nat = 1\nkind = \"reset\"\ntext = \"status\"", "takes no text")]
    [DataRow("[pick_up]\ntrack_signal = 0", "no track signal to add")]
    public void A_scenario_that_cannot_mean_what_it_says_is_refused(string scenario, string words) =>
        Assert.Contains(words, Assert.ThrowsExactly<InputException>(() => Trial.ScenarioOf(Blocks.Layout(), 5, scenario)).Message);
}
