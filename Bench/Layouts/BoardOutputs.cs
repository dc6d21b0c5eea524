using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Layouts;

internal enum OutputKind
{
    Relays,

    /// <summary>Transistors on a chain of shift registers, whose loads are fed through the check relay.</summary>
    SolidState,
}

/// <summary>A board's check relay and the outputs behind it, and the pins that they need.</summary>
internal sealed record BoardOutputs(OutputKind Kind, IReadOnlyList<string> Names, KitPlan? Kit)
{
    private IEnumerable<string> Pumped => Kind == OutputKind.Relays ? Names : Names.Take(1);

    // Signals need more outputs than the chip has pins for.
    public static BoardOutputs Read(TomlSection table, FirmwareKind firmware, IReadOnlyList<SystemPlan> systems, KitPlan? kit)
    {
        string[] own = [.. systems.SelectMany(system => system.Relays)];
        OutputKind usual = kit is not null || systems.OfType<SignalsPlan>().Any() ? OutputKind.SolidState : OutputKind.Relays;
        OutputKind kind = table.OptionalChoice<OutputKind>("outputs") ?? usual;
        if (kind == OutputKind.SolidState && (own.Length == 0 || firmware == FirmwareKind.OnBoard))
        {
            throw table.Error("outputs", "only a wayside board with sections or signals can have solid-state outputs. Remove this line.");
        }

        return own.Length <= RegisterSettings.MostOutputs ? new BoardOutputs(kind, own.Length == 0 ? [] : [BoardPlan.CheckRelay, .. own], kit)
            : throw new InputException(table.Source, $"this board needs {own.Length} outputs, and one has at most {RegisterSettings.MostOutputs}. "
                + "Move some of its sections or signals to another board.");
    }

    public void Request(PinRequests requests)
    {
        foreach (string relay in Pumped)
        {
            requests.Pin(PinNames.Pump(relay), PinUse.RelayPump, $"charge pump of relay {relay}");
            requests.SlowInput(PinNames.ReadBack(relay), $"back contact of relay {relay}");
        }

        if (Kind == OutputKind.Relays)
        {
            return;
        }

        foreach ((int index, string output) in Names.Skip(1).Index())
        {
            requests.SlowInput(PinNames.ReadBack(output), $"read-back of solid-state output {index + 1}, {output}");
        }

        requests.Pin(PinNames.OutputData, PinUse.Output, "data, to the first output register");
        requests.Pin(PinNames.OutputClock, PinUse.Output, "shift clock of every output register");
        requests.Pin(PinNames.OutputLatch, PinUse.Output, "latch clock of every output register");
        requests.AddressedInput(PinNames.OutputEcho, "serial output of the last output register");
    }

    public void Configure(BoardSettings settings, PinTable pins)
    {
        settings.RelayPins = [.. Pumped.Select(relay => pins.Gpio(PinNames.Pump(relay)))];
        settings.FirstReadBackInput = Names.Count == 0 ? 0 : pins.InputIndex(PinNames.ReadBack(Names[0]));
        if (Kind == OutputKind.SolidState)
        {
            ScannedInput echo = pins.Inputs[pins.InputIndex(PinNames.OutputEcho)];
            settings.Register = new RegisterSettings
            {
                Outputs = Names.Count - 1,
                DataPin = pins.Gpio(PinNames.OutputData),
                ClockPin = pins.Gpio(PinNames.OutputClock),
                LatchPin = pins.Gpio(PinNames.OutputLatch),
                EchoPin = echo.Gpio,
                EchoAddress = echo.Address,
                OutputStages = StagesOnKit(),
            };
        }
    }

    // Null where the outputs have no gaps, which spares the firmware the work of spreading them out.
    private int[]? StagesOnKit()
    {
        if (Kit is null)
        {
            return null;
        }

        Dictionary<string, string> nets = Kit.OutputNets().ToDictionary();
        int[] stages = [.. Names.Skip(1).Select(output => KitTables.Stages[nets[output]])];
        return stages.SequenceEqual(Enumerable.Range(0, stages.Length)) ? null : stages;
    }
}
