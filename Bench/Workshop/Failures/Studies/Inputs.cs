using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>The references, and a multiplexer that has none of its own, as four of the kit's five have.</summary>
internal static class Inputs
{
    private static readonly int[] Addresses = [0, 1, 2, 3, 4, 5, 6, 7];
    private static readonly int[] ChipReferences = [1000, 1100, 1200];

    private static readonly Scene Reference = new("place references", "reference", 1, 1e-3, 100e-6);

    // Each address is read after another of its kind: detectors and contacts are at 0, 3, 5 and 6, and read-backs at the rest.
    private static readonly Scene AloneLow = Scanning((channel, address) => channel != address && IsSameKind(channel, address));
    private static readonly Scene AloneHigh = Scanning((channel, address) => channel == address);
    private static readonly Scene OthersHigh = Scanning((channel, address) => channel != address);

    public static Study[] Studies { get; } =
    [
        new(
            ["references"],
            Reference,
            Hole("the board accepts a wrong line for its ADC", trial => ChipReferences.Any(chip => Survey(trial, chip) is { Refused: false } survey
                && Math.Abs(survey.ReferenceMillivolts - chip) > 0.05 * chip)),
            Detected("the reference is wrong: adc refused", trial => ChipReferences.Any(chip => Survey(trial, chip).Refused))),
        new(
            ["multiplexer"],
            AloneLow,
            Hole("an input reads as another of its kind does", trial => Addresses.Any(address => trial.IsHigh(AloneLow, "common", (2 * address) + 1))),
            Detected("an input does not follow its key, its feed or its output", trial => !Addresses.All(address =>
                trial.IsHigh(AloneHigh, "common", (2 * address) + 1) && trial.IsLow(OthersHigh, "common", (2 * address) + 1))))
        {
            IsSecondFault = fault => fault.Name == "y3 open",
        },
    ];

    private static bool IsSameKind(int one, int other) => int.PopCount(one ^ other) % 2 == 0;

    private static Scene Scanning(Func<int, int, bool> isHigh)
    {
        int[] order = [.. Addresses.SelectMany(address => new[] { address ^ 3, address })];
        string Line(int line) => Pin($"address_{line}", string.Concat(order.Select(address => (address >> line) & 1)));
        string Channel(int channel) => $"""
            {Levels($"level_{channel}", order.Select((_, phase) => isHigh(channel, phase / 2) ? 2.2 : 0.4))}
            Rchannel_{channel} level_{channel} channel_{channel} 19k
            """;

        string wiring = string.Join('\n', [.. Enumerable.Range(0, 3).Select(Line), .. Addresses.Select(Channel), "place multiplexer"]);
        return new(wiring, "common", order.Length, 40e-6, 2e-6);
    }

    private static AdcSurvey Survey(Trial trial, int chip)
    {
        AdcSurvey survey = new(new BoardSettings { Inputs = new InputSettings { Pins = [36], ReferenceMask = 1 } });
        int counts = Math.Clamp(new AdcLine(chip).Counts((int)(trial.Volts(Reference, "reference", 0) * 1000)), 0, 4095);
        while (survey.Input != AdcSurvey.NoInput)
        {
            survey.Take(counts);
        }

        return survey;
    }
}
