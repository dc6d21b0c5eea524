using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.DelayLine;
using Wayside.Bench.Railway.Electrics;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Cli.Wiring;

/// <summary>Which circuits of hardware/ a board needs, and what it needs that they do not cover.</summary>
public sealed class BoardCircuits
{
    private const string ContactInput = "contact-input";
    private const string ContactSupply = "contact-supply";
    private const string SerialPort = "serial-port";
    private const string ProvingDriver = "proving-driver";
    private const string TrackProver = "track-prover";
    private const int ContactsPerSupply = 8;
    private const double DrawnSeriesOhms = 47;
    private const double MostAllPassDegrees = 74;

    private static readonly string[] NeedTenVolts = ["tap-driver", "track-feed", "track-feed-three-rail"];
    private static readonly string LineReceive = PinNames.Receive(PinNames.LinePort);
    private static readonly string LineTransmit = PinNames.Transmit(PinNames.LinePort);
    private static readonly string[] AddressPins = [.. Enumerable.Range(0, InputSettings.AddressLines).Select(PinNames.Address)];

    private readonly OrderedDictionary<string, int> _counts = [];
    private readonly Dictionary<string, string> _circuitOfPin = [];
    private readonly Dictionary<string, string> _sourceOfContact = [];
    private readonly List<string> _notes = [];
    private readonly PinTable _pins;

    public BoardCircuits(BoardPlan board)
        : this(board, [])
    {
    }

    /// <param name="boards">All of the layout's boards, for the contacts between them.</param>
    public BoardCircuits(BoardPlan board, IReadOnlyList<BoardPlan> boards)
    {
        _pins = board.Pins;
        Outputs = new OutputCircuits(board, boards);
        int multiplexers = _pins.Inputs.Where(input => !input.IsDirect).DistinctBy(input => input.Gpio).Count();
        Add("controller");
        Add("power-supply");
        AddForEach("multiplexer", Enumerable.Range(0, multiplexers).Select(PinNames.Multiplexer));
        Join("multiplexer", AddressPins);
        AddFor("references", PinNames.References);
        AddOutputs(board);
        AddForEach(ContactInput, [.. OutputCircuits.ContactsOf(board), PinNames.Reset]);
        FindSources(board, boards);
        Join(ContactSupply, PinNames.ContactFeed);
        AddFor(board.Part<CabReceiverPlan>() is { Line.HasPilot: true } ? "pilot-receiver" : "mains-reference", PinNames.Mains);
        AddFor(SerialPort, PinNames.Receive(PinNames.CommandPort), PinNames.Transmit(PinNames.CommandPort));
        AddFor(_pins.Has(HostPlan.EnablePin) ? "rs485" : SerialPort, PinNames.Receive(PinNames.HostPort), PinNames.Transmit(PinNames.HostPort), HostPlan.EnablePin);
        foreach (SystemPlan system in board.Systems)
        {
            AddSystem(system);
        }

        AddContactSupplies(board);
        Add("ten-volt-supply", NeedTenVolts.Any(_counts.ContainsKey) ? 1 : 0);
    }

    /// <summary>How many of each circuit, by the name of its folder.</summary>
    public IReadOnlyDictionary<string, int> Counts => _counts;

    public IReadOnlyList<string> Notes => _notes;

    internal OutputCircuits Outputs { get; }

    /// <summary>The circuit that a pin or a multiplexer channel is wired to, or null if it has none.</summary>
    public string? CircuitOf(string pin) => _circuitOfPin.GetValueOrDefault(pin);

    /// <summary>Where an input's contact is, if it is on another board and the input's own purpose does not say enough.</summary>
    internal string? SourceOf(string input) => _sourceOfContact.GetValueOrDefault(input);

    private void AddOutputs(BoardPlan board)
    {
        AddForEach("relay-drive", board.PumpedRelays.Select(PinNames.Pump));
        Join("relay-drive", board.PumpedRelays.Select(PinNames.ReadBack));
        Add("output-register", Outputs.Registers);
        Join("output-register", PinNames.OutputData, PinNames.OutputClock, PinNames.OutputLatch, PinNames.OutputEcho);
        AddForEach("output-switch", Outputs.SolidState.Select(PinNames.ReadBack));
        foreach (string circuit in Outputs.Loads.Where(load => !load.SharesCircuits).SelectMany(load => load.Circuits))
        {
            Add(circuit);
        }

        Add("relay-sensing", Outputs.SensingSupplies);
        Add("output-repeater", Outputs.Repeaters);
        NoteIf(Outputs.FeedsLoads, "Take the power supply's wire called loads through the check relay's first front contact to fed, which supplies every load.");
        NoteIf(Outputs.Stops.Any(), "Take the track bus through the check relay's second front contact to the live bus of the stop sections.");
        NoteIf(
            Outputs.FeedsLoads && Outputs.SolidState.Count == 0,
            "Each relay's first front contact joins load to ground. Its second takes the place of an output-relay, for a stop section or a motor.");
    }

    // Other equipment's contacts hang on the pin that alternates. The rest, the reset button among them, take a steady 3.3 V.
    private void AddContactSupplies(BoardPlan board)
    {
        static int SuppliesFor(int contacts) => (contacts + ContactsPerSupply - 1) / ContactsPerSupply;

        int keyed = OutputCircuits.ContactsOf(board).Count();
        int steady = _counts.GetValueOrDefault(ContactInput) - keyed;
        Add(ContactSupply, SuppliesFor(keyed) + SuppliesFor(steady));
    }

    private void FindSources(BoardPlan board, IReadOnlyList<BoardPlan> boards)
    {
        HashSet<string> inputs = [.. OutputCircuits.ContactsOf(board)];
        foreach (BoardPlan other in boards.Where(other => other.Name != board.Name))
        {
            string[] read = [.. other.Relays.Skip(1).Where(output => inputs.Contains(OutputCircuits.InputFor(output)))];
            bool isolated = read.Length > 0 && new OutputCircuits(other, boards).FeedsLoads;
            foreach (string output in isolated ? read : [])
            {
                _sourceOfContact[OutputCircuits.InputFor(output)] = $"output-contact of {output}, on board {other.Name}";
            }
        }
    }

    private void AddSystem(SystemPlan system)
    {
        switch (system)
        {
            case BlockPlan block:
                AddBlock(block);
                break;
            case OccupancyPlan occupancy:
                AddOccupancy(occupancy);
                break;
            case SignalsPlan signals:
                AddSignals(signals);
                break;
            case TrainSignalPlan:
                AddForEach("loop-driver", TrainSignalPlan.FrontPin, TrainSignalPlan.RearPin);
                AddForEach(ContactInput, TrainSignalPlan.DirectionInput, TrainSignalPlan.OppositeInput);
                break;
            case ShuntPlan { TrackKind: TrackKind.FullSize }:
                _notes.Add("There is no feed or receiver for full-size track.");
                break;
            case TrackCircuitPlan circuits:
                AddFor("track-selector", TrackCircuitPlan.CarrierPin, TrackCircuitPlan.StrobePin);
                Add(circuits.TrackKind == TrackKind.ThreeRail ? "track-feed-three-rail" : "track-feed", circuits.Sections.Count);
                AddFor("track-receiver", TrackCircuitPlan.LevelInput, TrackCircuitPlan.PulsesInput);
                Join("multiplexer and track-selector", AddressPins);
                break;
            case TapPlan taps:
                AddFor("tap-driver", TapPlan.CarrierPin, TapPlan.KeyPin);
                Add("tap", taps.Taps);
                AddFor("track-receiver", TapPlan.SumInput);
                NoteIf(taps.SeriesOhms != DrawnSeriesOhms, $"The taps are drawn for series = {DrawnSeriesOhms}. Make R1 of each tap {taps.SeriesOhms} ohms, and R2 of tap-driver {(taps.SeriesOhms > 0 ? 2 * taps.SeriesOhms : taps.Track.LimiterOhms)}.");
                break;
            case CabTransmitterPlan transmitter:
                AddForEach("cab-driver", transmitter.Circuits.Select(CabTransmitterPlan.SignalPin));
                Add("pilot-driver", transmitter.Line.HasPilot ? transmitter.Circuits.Count : 0);
                NoteIf(transmitter.Line.HasPilot, "Join the input of every pilot-driver to the output of mains-reference.");
                AddFor(SerialPort, transmitter.OnDelayLine ? [LineReceive] : []);
                break;
            case CabReceiverPlan:
                AddFor("cab-pick-up", CabReceiverPlan.PickUpInput);
                AddFor("i2s-front-end", CabReceiverPlan.AudioPins);
                AddFor("cab-lamps", CabReceiverPlan.LampPins);
                AddFor("motor-driver", CabReceiverPlan.TractionPin);
                AddFor("wheel-input", CabReceiverPlan.WheelInput);
                _notes.Add("The motor and any wheel sensor depend on the vehicle, and are not listed.");
                break;
            case LineEndPlan end:
                AddLine(end.Rules.Design);
                break;
            case LinePositionPlan position:
                Add("line-antenna");
                AddFor("line-demodulator-a", DelayLineRules.InputA);
                AddFor("line-demodulator-b", DelayLineRules.InputB);
                Add("line-carriers", position.Vehicle is null ? 0 : 1);
                AddFor("report-sender", LineTransmit);
                break;
            case HostPlan:
                // Its port is listed with the board's own.
                break;
            default:
                _notes.Add($"There is no circuit for {system.Summary}.");
                break;
        }
    }

    private void AddBlock(BlockPlan block)
    {
        static string Detector(DetectorKind kind, string loop) => kind switch
        {
            DetectorKind.Loop => loop,
            DetectorKind.CurrentTransformer => "current-transformer",
            _ => ContactInput,
        };

        AddForEach(Detector(block.Detectors, "loop-receiver-head"), block.DetectedSections.Select(BlockPlan.SectionInput));
        AddForEach(Detector(block.CheckPointKind, "loop-receiver-check-in"), block.CheckPoints.Select(point => point.HeadInput));
        AddForEach("loop-receiver-tail", [.. block.CheckPoints.Select(point => point.TailInput), .. block.TailSections.Select(BlockPlan.SectionTailInput)]);
        AddForEach(ContactInput, block.CheckPoints.Select(point => point.GuardInput));
        Add("loop-driver", block.Keyed ? block.CheckPoints.Count : 0);
        Join(block.Keyed ? "loop-driver" : block.ProvesSupply ? TrackProver : ProvingDriver, BlockPlan.CarrierPin, BlockPlan.KeyPin);
        if (block.Proved)
        {
            int contacts = (block.Detectors == DetectorKind.Contact ? block.Sections.Count : 0) + (block.CheckPointKind == DetectorKind.Contact ? block.CheckPoints.Count : 0);
            Add(block.ProvesSupply ? TrackProver : ProvingDriver, block.ProvesTransformers ? 1 : 0);
            Add(ProvingDriver, Math.Min(contacts, 1));
            Add("contact-prover", contacts);
        }
    }

    private void AddOccupancy(OccupancyPlan occupancy)
    {
        AddForEach("current-transformer", occupancy.Transformers.Select(BlockPlan.SectionInput));
        AddForEach(ContactInput, occupancy.ContactSections.Select(BlockPlan.SectionInput));
        Add("contact-prover", occupancy.ContactSections.Count);
        List<string> drivers = [];
        drivers.AddRange(occupancy.Transformers.Count > 0 ? [TrackProver] : []);
        drivers.AddRange(occupancy.ContactSections.Count > 0 ? [ProvingDriver] : []);
        drivers.ForEach(driver => Add(driver));
        Join(string.Join(" and ", drivers), OccupancyPlan.KeyPin);
    }

    // Its outputs and its contact inputs are listed with the board's own. These are the contacts themselves.
    private void AddSignals(SignalsPlan signals)
    {
        string[] points = [.. signals.Watched.Where(fact => fact.IsOfPoints).Select(fact => fact.Input)];
        string[] switches = [.. signals.TwoWays.SelectMany(_ => Directions.Both, SignalsPlan.SwitchInput)];
        Add("points-contacts", Join($"{ContactInput} and points-contacts", points) / 2);
        Add("direction-switch", Join($"{ContactInput} and direction-switch", switches) / 2);
    }

    private void AddLine(LineDesign line)
    {
        Add("line-carriers");
        AddFor("line-modulator", LineEndPlan.ModulationPin, DelayLineRules.InputA, DelayLineRules.InputB);
        Add("line-element", line.Elements);
        Add("line-zone", line.Elements == 0 ? 0 : line.Elements + 1);
        Add("line-repeater");
        AddFor("report-demodulator", LineReceive);
        AddFor(SerialPort, LineTransmit);
        NoteIf(line.Elements == 0, "There is no circuit for a continuous delay line. Set elements in [delay_line] to list its elements and zones.");
        NoteIf(
            Math.Max(line.RepeaterDegrees, line.Elements == 0 ? 0 : line.LineDegrees / line.Elements) > MostAllPassDegrees,
            $"An element or the repeater gives at most {MostAllPassDegrees} degrees. Fit a larger trimmer where the layout asks for more.");
    }

    /// <summary>Adds one circuit for all of the pins, if the board has any of them.</summary>
    private void AddFor(string circuit, params IEnumerable<string> pins) => Add(circuit, Math.Min(Join(circuit, pins), 1));

    private void AddForEach(string circuit, params IEnumerable<string> pins) => Add(circuit, Join(circuit, pins));

    /// <summary>Wires those of the pins that the board has, and counts them.</summary>
    private int Join(string circuit, params IEnumerable<string> pins)
    {
        string[] present = [.. pins.Where(pin => _pins.Has(pin) || _pins.InputIndex(pin) >= 0)];
        Array.ForEach(present, pin => _circuitOfPin[pin] = circuit);
        return present.Length;
    }

    private void Add(string circuit, int count = 1)
    {
        if (count > 0)
        {
            _counts[circuit] = _counts.GetValueOrDefault(circuit) + count;
        }
    }

    private void NoteIf(bool applies, string note) => _notes.AddRange(applies ? [note] : []);
}
