using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Live;
using Wayside.Signalling.Hosts;

namespace Wayside.Bench.Exchange.Jmri;

public enum JmriLink
{
    Cmri,

    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1711", Justification = "DCC-EX is the name of the protocol.")]
    DccEx,
    Mqtt,
}

/// <summary>A row of one of JMRI's tables. Each kind of row ends its user name in its own word, so that none repeats or looks like a system name.</summary>
public sealed record JmriItem(string SystemName, string UserName);

/// <summary>What a layout puts in JMRI's tables, under the names that one link gives it.</summary>
public sealed class JmriTables
{
    /// <summary>JMRI keeps its default connections in the profile's preferences, so a file of tables can only ask.</summary>
    internal const string NoPowerControl = "a Wayside board is NOT A POWER SWITCH OR AN EMERGENCY STOP. "
        + "In JMRI's Preferences, under Defaults, choose your real command station for everything.";

    private const int NamesPerNode = 1000;
    private const int ResetOutput = 0;
    private const int HoldAllOutput = 1;
    private const int FirstHoldOutput = 8;
    private const int BitsPerCard = 32;

    private readonly List<JmriItem> _sensors = [];
    private readonly List<JmriItem> _outputs = [];
    private readonly List<JmriItem> _cabMasts = [];
    private readonly List<string> _notes = [];
    private readonly Dictionary<Section, string> _occupancy = [];

    /// <param name="link">By default C/MRI, unless the only boards with a [board.host] speak DCC-EX.</param>
    public JmriTables(Layout layout, JmriLink? link = null, string monitor = Addresses.DefaultMonitor)
    {
        HostPlan[] hosts = [.. layout.Boards.Select(board => board.Part<HostPlan>()).OfType<HostPlan>()];
        Layout = layout;
        Link = link ?? (hosts.Length > 0 && hosts.All(host => host.Protocol == HostProtocol.DccEx) ? JmriLink.DccEx : JmriLink.Cmri);
        if (Link == JmriLink.Mqtt)
        {
            AddTopics(monitor);
        }
        else
        {
            AddNodes();
        }
    }

    public Layout Layout { get; }

    public JmriLink Link { get; }

    public IReadOnlyList<JmriItem> Sensors => _sensors;

    public IReadOnlyList<JmriItem> Turnouts => [.. _outputs, .. Lineside.Points.Select(points => points.Turnout)];

    public IReadOnlyList<JmriItem> Masts => [.. _cabMasts, .. Lineside.Signals.Select(signal => signal.Mast)];

    /// <summary>What the user has to know before loading the file.</summary>
    public IReadOnlyList<string> Notes => _notes;

    /// <summary>The turnouts that are a C/MRI node's output bits.</summary>
    internal IReadOnlyList<JmriItem> Outputs => _outputs;

    internal JmriLineside Lineside { get; } = new();

    public string? SensorOf(Section section) => _occupancy.GetValueOrDefault(section);

    private static IEnumerable<BoardPlan> WaysideBoards(Layout layout) => layout.Boards.Where(board => board.Firmware == FirmwareKind.Wayside);

    private static IReadOnlyList<Section> CabCircuits(BoardPlan board) => board.Part<CabTransmitterPlan>()?.Circuits ?? [];

    private void AddTopics(string monitor)
    {
        foreach (Section section in Layout.Line.Sections)
        {
            AddSection($"MS{Addresses.Of(section)}", section);
        }

        foreach (BoardPlan board in WaysideBoards(Layout))
        {
            AddHealth($"MS{Addresses.Fault(board.Name)}", $"MS{Addresses.Alarm(board.Name)}", board);
            _cabMasts.AddRange(CabCircuits(board).Select(circuit => new JmriItem($"IF$mqm:basic:one-searchlight(${Addresses.Of(circuit)})", $"{circuit.Name} cab signal")));
        }

        JmriItem offline = new($"MS{Addresses.Offline(monitor)}", $"{monitor} offline");
        _sensors.Add(offline);
        _sensors.AddRange(Lineside.FollowTopics(Layout.Line.Plan, offline.SystemName));
    }

    private void AddNodes()
    {
        int connections = 0;
        foreach (BoardPlan board in WaysideBoards(ServedBoards.WithHostPorts([new Scenario(Layout, 0)])[0].Layout))
        {
            if (board.Settings.Host is not { } host || !(Link == JmriLink.Cmri ? host.Cmri : host.DccEx))
            {
                _notes.Add($"board \"{board.Name}\" has no {Words.Kebab(Link)} link, so its sensors are left out.");
                continue;
            }

            if (Layout.Boards.First(plan => plan.Name == board.Name).Settings.Host is null)
            {
                _notes.Add($"board \"{board.Name}\" has no [board.host], so it has the numbers that \"run --serve\" gives it.");
            }

            if (Link == JmriLink.Cmri)
            {
                AddInputs(board, "CS", (NamesPerNode * host.Address) + 1);
                AddOutputs(board, (NamesPerNode * host.Address) + 1);
                NoteSize(board, host.Address);
                continue;
            }

            // Each DCC-EX board is a connection of its own in JMRI, with its own prefix.
            string prefix = ++connections == 1 ? "D" : $"D{connections}";
            _notes.Add($"board \"{board.Name}\" needs a connection with the prefix {prefix}.");
            AddInputs(board, $"{prefix}S", host.FirstSensor);
        }

        if (_sensors.Count == 0)
        {
            throw new InputException(new SourceLine(Layout.Path), $"no board has a {Words.Kebab(Link)} link. Choose another --link, or change [board.host].");
        }

        if (Link == JmriLink.DccEx)
        {
            _notes.Add(NoPowerControl);
        }
    }

    private void AddInputs(BoardPlan board, string prefix, int first)
    {
        foreach ((int bit, Section section) in board.Sections.Index())
        {
            AddSection($"{prefix}{first + bit}", section);
        }

        AddHealth($"{prefix}{first + HostInputs.FaultBit}", $"{prefix}{first + HostInputs.AlarmBit}", board);
        _sensors.AddRange(Enumerable.Range(0, board.Settings.Taps?.Zones ?? 0).Select(zone => new JmriItem($"{prefix}{first + HostInputs.FirstZoneBit + zone}", $"{board.Name} zone {zone + 1}")));
        _sensors.AddRange(Lineside.FollowInputs(board, prefix, first));
    }

    private void NoteSize(BoardPlan board, int address)
    {
        int bits = new LinesideBits(board).HostInputBits;
        if (bits > HostInputs.Bits)
        {
            _notes.Add($"board \"{board.Name}\" has {bits} inputs, which is more than an SMINI. Make node {address} a USIC_SUSIC with "
                + $"{BitsPerCard}-bit cards: {Words.Count((bits + BitsPerCard - 1) / BitsPerCard, "input card")} and 1 output card.");
        }
    }

    private void AddOutputs(BoardPlan board, int first)
    {
        if (board.Relays.Count > 0)
        {
            _outputs.Add(new JmriItem($"CT{first + ResetOutput}", $"{board.Name} reset"));
        }

        _outputs.Add(new JmriItem($"CT{first + HoldAllOutput}", $"{board.Name} hold all"));

        // One bit holds both the section and the cab circuit of its number, which need not be the same stretch of track.
        for (int bit = 0; bit < Math.Max(board.Sections.Count, CabCircuits(board).Count); bit++)
        {
            string?[] held = [board.Sections.ElementAtOrDefault(bit)?.Name, CabCircuits(board).ElementAtOrDefault(bit) is { } circuit ? $"{circuit.Name} cab" : null];
            _outputs.Add(new JmriItem($"CT{first + FirstHoldOutput + bit}", $"{board.Name} hold {bit + 1} ({string.Join(", ", held.OfType<string>())})"));
        }

        _outputs.AddRange(JmriLineside.Outputs(board, first));
    }

    private void AddSection(string systemName, Section section)
    {
        _occupancy[section] = systemName;
        _sensors.Add(new JmriItem(systemName, $"{section.Name} occupied"));
    }

    private void AddHealth(string fault, string alarm, BoardPlan board) => _sensors.AddRange([new(fault, $"{board.Name} fault"), new(alarm, $"{board.Name} alarm")]);
}
