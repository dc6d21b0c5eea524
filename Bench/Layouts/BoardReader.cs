using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Layouts;

/// <summary>Reads one [[board]] and derives its pins and configuration.</summary>
internal static class BoardReader
{
    private static readonly SystemKind[] Kinds =
    [
        new("counted_block", FirmwareKind.Wayside, (table, line, _) => BlockPlan.Read(table, line)),
        new("track_circuits", FirmwareKind.Wayside, (table, line, _) => TrackCircuitPlan.Read(table, line)),
        new("tap_position", FirmwareKind.Wayside, (table, line, _) => TapPlan.Read(table, line)),
        new("delay_line", FirmwareKind.Wayside, (table, line, _) => LineEndPlan.Read(table, line)),
        new("occupancy", FirmwareKind.Wayside, (table, line, _) => OccupancyPlan.Read(table, line)),
        new("signals", FirmwareKind.Wayside, SignalsPlan.Read),
        new("cab_transmitter", FirmwareKind.Wayside, CabTransmitterPlan.Read),
        new("host", FirmwareKind.Wayside, (table, _, _) => HostPlan.Read(table)),
        new("train_signals", FirmwareKind.OnBoard, (table, _, _) => TrainSignalPlan.Read(table)),
        new("cab_receiver", FirmwareKind.OnBoard, (table, line, _) => CabReceiverPlan.Read(table, line)),
        new("line_position", FirmwareKind.OnBoard, (table, line, _) => LinePositionPlan.Read(table, line)),
    ];

    public static BoardPlan Read(TomlSection table, Line line, IReadOnlyList<BoardPlan> earlier)
    {
        table.Allow(["name", "firmware", "kit", "mains", "command_port", "outputs", "pins", .. Kinds.Select(kind => kind.Key)]);
        string name = Names.Read(table, earlier.Select(board => board.Name), "board");
        FirmwareKind firmware = table.OptionalChoice<FirmwareKind>("firmware") ?? FirmwareKind.Wayside;
        bool isKit = table.OptionalFlag("kit") == true;
        if (isKit)
        {
            KitReader.RefuseKeys(table, firmware);
        }

        List<SystemPlan> systems = ReadSystems(table, firmware, line, earlier);
        SetBoardsDefaults(table, systems, isKit);
        KitPlan? kit = isKit ? KitReader.Read(table, line, systems) : null;
        BoardOutputs outputs = BoardOutputs.Read(table, firmware, systems, kit);
        PinRequests requests = new();
        systems.ForEach(system => system.Request(requests));
        outputs.Request(requests);
        RequestCommon(table, firmware, outputs.Names.Count > 0, systems, requests);
        if (requests.Pins.Count(pin => pin.Use == PinUse.SerialInput) > 2)
        {
            throw new InputException(table.Source, $"board \"{name}\" needs three serial ports, and an ESP32 has two to spare. Remove its command_port.");
        }

        PinPlanner planner = new(name, table);
        PinTable pins = kit is null ? planner.Assign(requests) : KitPins.Assign(kit, requests, planner);

        BoardSettings settings = CommonSettings(name, firmware, pins);
        outputs.Configure(settings, pins);
        settings.CycleMicroseconds = systems.Select(system => system.CycleMicroseconds).Append(settings.CycleMicroseconds).Max();
        systems.ForEach(system => system.Configure(settings, pins));
        return new BoardPlan(name, table.Source, firmware, systems) { Pins = pins, Relays = outputs.Names, Settings = settings, Kit = kit };
    }

    // The defaults of a system that depend on what else the board is.
    private static void SetBoardsDefaults(TomlSection table, List<SystemPlan> systems, bool isKit)
    {
        if (systems is [TrackCircuitPlan circuits, OccupancyPlan or SignalsPlan, ..] && !table.Table("track_circuits")!.Has("reaction"))
        {
            systems[0] = circuits with { ReactionSeconds = TrackCircuitPlan.UsualOnMixedBoardSeconds };
        }

        if (isKit && systems is [.., HostPlan host])
        {
            systems[^1] = KitReader.OnRs485(host, table.Table("host")!);
        }
    }

    private static List<SystemPlan> ReadSystems(TomlSection table, FirmwareKind firmware, Line line, IReadOnlyList<BoardPlan> earlier)
    {
        List<SystemPlan> systems = [];
        foreach (SystemKind kind in Kinds.Where(kind => table.Has(kind.Key)))
        {
            if (kind.Firmware != firmware)
            {
                throw table.Error(kind.Key, $"{kind.Key} belongs to the other firmware. Give this board firmware = \"{Words.Kebab(kind.Firmware)}\".");
            }

            systems.Add(kind.Read(table.Table(kind.Key)!, line, systems));
            CheckDetection(systems, earlier);
            if (systems.Where(system => system.IsPaced).ToArray() is [var first, var second])
            {
                throw new InputException(second.Source, $"one board cannot keep time both for this and for its {first.Summary}. Move this system to a board of its own.");
            }
        }

        return systems;
    }

    private static void CheckDetection(List<SystemPlan> systems, IReadOnlyList<BoardPlan> earlier)
    {
        DetectionPlan[] detections = [.. systems.OfType<DetectionPlan>()];
        if (detections is not ([] or [_] or [BlockPlan or TrackCircuitPlan, OccupancyPlan]))
        {
            throw new InputException(detections[1].Source, "a board detects trains in one way only, but for [board.occupancy] beside a counted block "
                + "or track circuits. Move this system to a board of its own.");
        }

        Section[] sections = [.. detections.SelectMany(detection => detection.Sections)];
        if (sections.Length > BoardSettings.MostSections)
        {
            throw new InputException(detections[^1].Source, $"this board would detect {sections.Length} sections, and one can detect {BoardSettings.MostSections}. "
                + "Move some to another board.");
        }

        HashSet<int> listed = [];
        if (Array.Find(sections, section => !listed.Add(section.Index)) is { } twice)
        {
            throw new InputException(detections[^1].Source, $"section \"{twice.Name}\" is listed twice on this board. Give it one detector only.");
        }

        foreach (BoardPlan other in systems[^1] is DetectionPlan ? earlier : [])
        {
            RefuseShared(listed, other, systems[^1]);
        }
    }

    // This runs for every pair of boards, so it allocates nothing.
    private static void RefuseShared(HashSet<int> listed, BoardPlan other, SystemPlan detection)
    {
        for (int index = 0; index < other.Sections.Count; index++)
        {
            if (listed.Contains(other.Sections[index].Index))
            {
                throw new InputException(detection.Source, $"section \"{other.Sections[index].Name}\" is already detected by board \"{other.Name}\". "
                    + "List it on one board only.");
            }
        }
    }

    private static void RequestCommon(TomlSection table, FirmwareKind firmware, bool hasRelays, List<SystemPlan> systems, PinRequests requests)
    {
        (string Name, string Purpose)[] contacts = [.. systems.SelectMany(system => system.Contacts).DistinctBy(contact => contact.Name)];
        Array.ForEach(contacts, contact => requests.SlowInput(contact.Name, contact.Purpose));
        if (contacts.Length > 0)
        {
            requests.Pin(PinNames.ContactFeed, PinUse.Output, "feeds the contacts that this board reads");
        }

        if (firmware == FirmwareKind.Wayside && hasRelays)
        {
            requests.SlowInput(PinNames.Reset, "reset button");
        }

        if (table.OptionalFlag("mains") == true && systems.Any(system => system is CabReceiverPlan { FrontEnd: FrontEnd.I2s }))
        {
            throw table.Error("mains", "with front_end = \"i2s\" the board hears the mains through its converter. Remove this line.");
        }

        if (table.OptionalFlag("mains") == true || systems.Any(system => system.NeedsMains))
        {
            requests.Pin(PinNames.Mains, PinUse.EdgeInput, "mains reference");
        }

        if (table.OptionalFlag("command_port") == true)
        {
            requests.Port(PinNames.CommandPort, "command port, from the adapter's TX", "command port, to the adapter's RX");
        }
    }

    private static BoardSettings CommonSettings(string name, FirmwareKind firmware, PinTable pins) => new()
    {
        Name = name,
        OnBoard = firmware == FirmwareKind.OnBoard,
        Inputs = pins.InputSettings(),
        ResetInput = pins.InputIndex(PinNames.Reset),
        MainsPin = pins.Gpio(PinNames.Mains),
        ContactFeedPin = pins.Gpio(PinNames.ContactFeed),
        CommandPins = pins.Port(PinNames.CommandPort),
    };

    private sealed record SystemKind(string Key, FirmwareKind Firmware, Func<TomlSection, Line, IReadOnlyList<SystemPlan>, SystemPlan> Read);
}
