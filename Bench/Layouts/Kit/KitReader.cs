using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Kit;

/// <summary>Fits a [[board]] with kit = true on to the kit, and refuses whatever the kit has no circuit or no room for.</summary>
internal static class KitReader
{
    private const int MostDetectors = 8;
    private const int MostPlainOutputs = 8;
    private const int MostSignals = 4;
    private const int MostPoints = 2;
    private const int MostContacts = 4;
    private const string OrHandWire = "or remove kit = true and wire this board by hand.";
    private const string ShareSignals = "Share the signals between boards, with signals = [\"...\"] on each.";

    private static readonly string[] AbsentSystems =
        ["track_circuits", "tap_position", "delay_line", "cab_transmitter", "train_signals", "cab_receiver", "line_position"];

    /// <summary>Call it before the systems are read, so that nobody corrects a table which then has to go.</summary>
    public static void RefuseKeys(TomlSection table, FirmwareKind firmware)
    {
        RefuseIf(firmware == FirmwareKind.OnBoard, table, "firmware", "the kit is a wayside board, and does not go on a vehicle. Remove kit = true.");
        RefuseIf(table.Has("pins"), table, "pins", $"the kit's pins are fixed by its circuit boards. Remove [board.pins], {OrHandWire}");
        RefuseIf(
            table.OptionalChoice<OutputKind>("outputs") == OutputKind.Relays,
            table,
            "outputs",
            $"the kit has one check relay, and solid-state outputs behind it. Remove this line, {OrHandWire}");
        RefuseIf(
            table.OptionalFlag("command_port") == true,
            table,
            "command_port",
            $"the kit has no command port. Remove this line and use its reset button, {OrHandWire}");
        foreach (string key in AbsentSystems)
        {
            RefuseIf(table.Has(key), table, key, $"the kit has no circuits for [board.{key}]. Move it to a board of its own, {OrHandWire}");
        }
    }

    /// <summary>The kit's one port is RS-485, so a layout need not say so.</summary>
    public static HostPlan OnRs485(HostPlan host, TomlSection table)
    {
        const string Cause = "the kit's host port is RS-485";
        RefuseIf(host.Protocol != HostProtocol.Cmri, table, "protocol", $"{Cause}, which only C/MRI uses. Set protocol = \"cmri\", {OrHandWire}");
        RefuseIf(table.OptionalFlag("rs485") == false, table, "rs485", $"{Cause}. Remove this line, {OrHandWire}");
        return host with { Rs485 = true };
    }

    public static KitPlan Read(TomlSection table, Line line, IReadOnlyList<SystemPlan> systems)
    {
        RefuseIf(
            !systems.SelectMany(system => system.Relays).Any(),
            table,
            "kit",
            "this kit has nothing to do. Give it [board.occupancy], [board.counted_block] or [board.signals].");
        SignalsPlan? signals = systems.OfType<SignalsPlan>().FirstOrDefault();
        KitPlan kit = new(DetectorInputs(table, systems), [], signals?.Signals ?? [], signals?.Points ?? [], []);
        kit = kit with
        {
            PlainOutputs = [.. systems.SelectMany(system => system.Relays).Except(kit.OutputNets().Select(output => output.Name))],
            Contacts = [.. systems.SelectMany(system => system.Contacts).Select(contact => contact.Name).Except(kit.Points.SelectMany(ContactsOf))],
        };
        CheckRoom(table, kit);
        CheckStopSections(line, kit);
        return kit;
    }

    /// <summary>An output board keeps a signal's output to itself, for its lamps and its stop section.</summary>
    public static void CheckReaders(Layout layout)
    {
        foreach (BoardPlan kit in layout.Boards.Where(board => board.Kit is { Signals.Count: > 0 }))
        {
            var reads =
                from reader in layout.Boards
                where reader.Name != kit.Name
                from system in reader.Systems
                from contact in system.Contacts
                from signal in kit.Kit!.Signals
                where contact.Name == Fact.Go(signal).Input
                select (Reader: reader, system.Source, Signal: signal);
            foreach ((BoardPlan reader, SourceLine source, Signal signal) in reads)
            {
                throw new InputException(source, $"board \"{reader.Name}\" needs a contact that follows signal \"{signal.Name}\", and the kit "
                    + $"\"{kit.Name}\" has no terminal for one. If it is for the signal behind, give that one aspects = 2 or move it to the same board. "
                    + $"Otherwise remove kit = true from \"{kit.Name}\" and wire it by hand.");
            }
        }
    }

    private static string[] ContactsOf(Points points) => [Fact.Lies(points, PointsLie.Normal).Input, Fact.Lies(points, PointsLie.Reverse).Input];

    private static string[] DetectorInputs(TomlSection table, IReadOnlyList<SystemPlan> systems) => systems.OfType<DetectionPlan>().ToArray() switch
    {
        [] => [],
        [OccupancyPlan occupancy] => DetectorInputs(table.Table("occupancy")!, occupancy),
        [BlockPlan block] => DetectorInputs(table.Table("counted_block")!, block),
        _ => throw table.Error("occupancy", "the kit has one test signal, and a counted block and [board.occupancy] need one each. "
            + "List all of the sections under [board.occupancy], or move the block to a board of its own."),
    };

    private static string[] DetectorInputs(TomlSection table, OccupancyPlan occupancy)
    {
        RefuseIf(
            occupancy.ContactSections.Count > 0,
            table,
            "contacts",
            $"the kit detects trains by current transformers only. List these sections under transformers, {OrHandWire}");
        return [.. occupancy.DetectorInputs];
    }

    private static string[] DetectorInputs(TomlSection table, BlockPlan block)
    {
        foreach ((string key, DetectorKind kind) in new[] { ("detectors", block.Detectors), ("check_points", block.CheckPointKind) })
        {
            RefuseIf(
                kind != DetectorKind.CurrentTransformer,
                table,
                key,
                $"the kit detects trains by current transformers, and not by {Words.Kebab(kind)}s. Set {key} = \"current-transformer\", {OrHandWire}");
        }

        RefuseIf(
            block.Proved && !block.ProvesSupply,
            table,
            "proved",
            "the kit takes its test signal from the track, and a block in format 1 needs a carrier for it. Set format = 2 at the top of the file.");
        return [.. block.DetectorInputs];
    }

    private static void CheckRoom(TomlSection table, KitPlan kit)
    {
        void RequireAtMost(int most, IEnumerable<string> names, string key, string what, string cure)
        {
            string[] all = [.. names];
            RefuseIf(all.Length > most, table, key, $"this board needs {all.Length} {what} ({string.Join(", ", all)}), and the kit has {most}. {cure}");
        }

        RequireAtMost(MostDetectors, kit.Detectors, "counted_block", "detector channels", "Each check point takes one, so list fewer sections.");
        RequireAtMost(MostSignals, kit.Signals.Select(signal => signal.Name), "signals", "places for signals", ShareSignals);
        RequireAtMost(MostPoints, kit.Points.Select(points => points.Name), "signals", "places for points", ShareSignals);
        RequireAtMost(MostPlainOutputs, kit.PlainOutputs, "signals", "terminals OUT", "Move some of its sections to another board.");
        RequireAtMost(
            MostContacts,
            kit.Contacts,
            "signals",
            "terminals IN",
            $"Detect more of the sections that its signals depend on with this board itself, {OrHandWire}");
    }

    // The wire from a stop section's relay must pass through its section's transformer, and each has a primary for one.
    private static void CheckStopSections(Line line, KitPlan kit)
    {
        IEnumerable<Signal> stops = line.Plan.Signals
            .Where(signal => signal.Stop != StopKind.None && kit.Detectors.Contains(BlockPlan.SectionInput(signal.Berth)));
        foreach (Signal second in stops.GroupBy(signal => signal.Berth).SelectMany(same => same.Skip(1)))
        {
            throw new InputException(second.Source, $"section \"{second.Berth.Name}\" has two stop sections, and a channel of the kit's detector "
                + "has terminals for one. Divide the section in two, or remove stop from one of its signals.");
        }
    }

    private static void RefuseIf(bool refused, TomlSection table, string key, string problem)
    {
        if (refused)
        {
            throw table.Error(key, problem);
        }
    }
}
