using System.Text;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Mains;
using Wayside.Bench.Railway.Outputs;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Equipment;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Bench.VirtualBoard;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Simulation;

/// <summary>A virtual ESP32 with its firmware, configuration, relays and the equipment of its systems.</summary>
public sealed class BenchBoard
{
    private const long ButtonPress = 250 * Time.Millisecond;

    private readonly World _world;
    private readonly (string, object?)[] _origin;
    private readonly ISwitch[] _relays;
    private readonly bool?[] _reportedUp;
    private readonly Dictionary<string, BenchEvent> _latest = [];
    private long _buttonUntil;
    private bool _crashReported;

    internal BenchBoard(World world, BoardPlan plan, Train? train, int seed)
    {
        _world = world;
        Plan = plan;
        Train = train;
        _origin = train is null ? [("board", plan.Name)] : [("board", plan.Name), ("train", train.Plan.Name)];
        Harness = new Harness(plan.Pins);
        Harness.ConsoleWritten += OnConsoleLine;
        Chip = new VirtualEsp32(Harness, world.Chip, seed);
        Chip.Drive[BoardSettings.Path] = plan.Configuration();
        if (world.Scenario.Calibrated
            && Commissioning.FileFor(world.Scenario.Layout, plan, Chip.ReferenceMillivolts) is { } calibration)
        {
            Chip.Drive[StoredCalibration.FirstPath] = calibration;
        }

        if (plan.Kit is { } kit)
        {
            KitWiring.ConnectInputs(plan, kit, Harness, world.Trackside.Booster);
        }

        _relays = OutputWiring.Connect(plan, Harness, seed);
        _reportedUp = new bool?[_relays.Length];
        if (plan.Pins.InputIndex(PinNames.Reset) >= 0)
        {
            Harness.Input(PinNames.Reset).ConnectContact(at => at < _buttonUntil);
        }

        Mains = plan.HearsMains ? new MainsReference(world.Mains) : null;
        if (plan.Pins.Has(PinNames.Mains))
        {
            Harness.ConnectDigital(PinNames.Mains, Mains);
        }
        else if (Mains is not null)
        {
            Harness.Input(PinNames.Mains).Source = Mains.VoltsAt;
        }

        Equipment = [.. plan.Systems.Select(system => EquipmentCatalogue.Build(system, this, world)).OfType<IEquipment>()];
        if (world.Scenario.Layout.Line.HasPilot && plan.Part<CabReceiverPlan>() is not null)
        {
            Equipment = [.. Equipment, new PilotEquipment(this, world)];
        }
    }

    /// <summary>Each report as the firmware prints it.</summary>
    internal event Action<BenchEvent>? Reported;

    public BoardPlan Plan { get; }

    /// <summary>The train that carries it, if any.</summary>
    public Train? Train { get; }

    public VirtualEsp32 Chip { get; }

    public Harness Harness { get; }

    public MainsReference? Mains { get; }

    public IReadOnlyList<IEquipment> Equipment { get; }

    public string Label => Train is null ? Plan.Name : $"{Plan.Name} on {Train.Plan.Name}";

    /// <summary>When it will first be switched on, or null once it has been.</summary>
    internal double? DueSeconds { get; set; }

    /// <summary>One of the outputs that have a charge pump.</summary>
    public PumpedRelay Relay(string name) => (PumpedRelay)Output(name);

    /// <summary>A relay or a solid-state output.</summary>
    public ISwitch Output(string name) => _relays[IndexOfRelay(name)];

    /// <summary>The last report of a kind that the firmware has printed.</summary>
    public BenchEvent? Latest(string kind) => _latest.GetValueOrDefault(kind);

    public int IndexOfRelay(string name) => Plan.Relays.ToList().IndexOf(name);

    /// <summary>Whether a relay's output is closed: its own front contact in series with the check relay's.</summary>
    public bool OutputClosed(int relay, long at) => _relays[relay].IsUp(at) & _relays[0].IsUp(at);

    public void PowerOn(long at)
    {
        _crashReported = false;
        Chip.PowerOn(at, () => (Plan.Firmware == FirmwareKind.OnBoard ? OnBoard.Program.SetUp() : Firmware.Program.SetUp()).Step);
    }

    public void PressReset(long at) => _buttonUntil = at + ButtonPress;

    public void SendCommand(long at, string line) => Receive(PinNames.CommandPort, at, Encoding.UTF8.GetBytes(line + "\r\n"));

    public void Receive(string port, long at, byte[] bytes)
    {
        int gpio = Plan.Pins.Gpio(PinNames.Receive(port));
        if (!Harness.IsSilenced(gpio))
        {
            Chip.ReceiveSerial(gpio, at, bytes);
        }
    }

    public void Post(BenchEvent benchEvent) => _world.Post(benchEvent.From(_origin));

    internal void Tick(long now)
    {
        for (int index = 0; index < Equipment.Count; index++)
        {
            Equipment[index].Tick(now);
        }

        for (int relay = 0; relay < _relays.Length; relay++)
        {
            bool closed = OutputClosed(relay, now);
            if (closed != _reportedUp[relay])
            {
                _reportedUp[relay] = closed;
                string name = Plan.Relays[relay];
                Post(relay > 0 && relay <= Plan.Sections.Count
                    ? new BenchEvent(now, "section", ("name", name), ("occupied", !closed))
                    : new BenchEvent(now, "relay", ("name", name), ("up", closed)));
            }
        }

        if (Chip.Crash is { } crash && Chip.State == BoardState.Crashed && !_crashReported)
        {
            _crashReported = true;
            Post(new BenchEvent(now, "halted", ("reason", crash.Message)));
        }
    }

    // Section events come from the contacts instead: they are what the railway obeys, and they outlive a hung program.
    private void OnConsoleLine(long at, string line)
    {
        if (ConsoleLines.Parse(at, line, Plan.Settings.Sections) is { Kind: not "section" } benchEvent)
        {
            _latest[benchEvent.Kind] = benchEvent;
            Reported?.Invoke(benchEvent);
            Post(benchEvent);
        }
    }
}
