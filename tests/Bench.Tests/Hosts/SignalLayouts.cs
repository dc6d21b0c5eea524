using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Hosts;

/// <summary>Small signalled railways for the tests of the console and the host links.</summary>
internal static class SignalLayouts
{
    public const string Cmri = "\n[board.host]\nprotocol = \"cmri\"\naddress = 0\n";

    public const string TwoTrains = """
        [[train]]
        name = "Goods"
        section = "West"
        speed = 0.25
        [[train]]
        name = "Express"
        section = "East"
        speed = 0.5

        """;

    /// <summary>The two-way stretch "Single", with a signal at each end of it.</summary>
    public const string SingleLine = """
        format = 2
        [line]
        speed = 0.5
        longest_train = 0.8
        braking = 0.4
        [[section]]
        name = "A"
        length = 2
        start = "buffer"
        [[section]]
        name = "B"
        length = 2
        [[section]]
        name = "C"
        length = 2
        end = "buffer"
        [[signal]]
        name = "Up"
        after = "A"
        [[signal]]
        name = "Down"
        after = "C"
        facing = "down"
        [[two_way]]
        name = "Single"
        sections = ["B"]
        [[board]]
        name = "signals"
        [board.occupancy]
        transformers = ["C", "A", "B"]
        [board.signals]

        """;

    public static string Oval => Trial.Example("oval");
}
