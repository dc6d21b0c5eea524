using Mono.Cecil.Cil;
using static Wayside.Bench.Tests.PlantedBugs.Edit;

namespace Wayside.Bench.Tests.PlantedBugs;

/// <summary>Wrong-side bugs, as edits of the compiled firmware.</summary>
internal static class Bugs
{
    private static readonly Bug[] CountedBlock =
    [
        new("A reset is accepted over a train", "counted-block", "reset-over-train", "reset",
            new Edit("FollowingScheme.get_SeesTrain", Result, Becomes(0))),
        new("A section is released with no witness", "counted-block", "loco power-off", null,
            new Edit("DepartureRules.Release", Read("SeenToLeave"), Becomes(0)),
            new Edit("DepartureRules.Release", Read("IsCheckPoint"), Becomes(1)),
            new Edit("DepartureRules.CheckOut", Read("TailDue"), Becomes(0))),
        new("A quiet section does not hold its neighbours", "counted-block", "dropout", null,
            new Edit("NeighbourRules.HoldsNeighbours", Result, Becomes(0))),
        new("A dead transformer is not noticed", "cab-signal", "dead-detector detect_3C", "relay",
            new Edit("DetectorProving.Update", Read("High"), Becomes(-1))),
        new("A weld is not found", "counted-block", "welded 2T", "relay",
            new Edit("BoardSupervisor.EndRound", Read("_notDropped"), Becomes(0))),
    ];

    private static readonly Bug[] CabSignal =
    [
        new("No CRC check", "cab-signal", "telegram-damaged", "telegram",
            new Edit("CabDecoder.PayloadOf", Equality, ComparesOnly(0))),
        new("Half of the CRC is checked", "cab-signal", "telegram-damaged", "telegram",
            new Edit("CabDecoder.PayloadOf", Equality, ComparesOnly(0xFF))),
        new("Every step allows top speed", "cab-signal", null, "traction",
            new Edit("SpeedLimit.Ceiling", Result, () => [.. Apply(OpCodes.Cgt, 0)(), .. Apply(OpCodes.Mul, 600)()])),
        new("The lamps are always at proceed", "cab-signal", null, "lamps",
            new Edit("SpeedErrand.Show", LastArgumentOf("Set"), Becomes(0)),
            new Edit("SpeedErrand.Show", LastArgumentOf("Set"), Becomes(1)) { Only = 2 }),
        new("The cab time-out is 600 s", "cab-signal", null, "brake",
            new Edit("AspectRules.Take", Constant(1_500_000), Becomes(600_000_000))),
        new("The cab time-out is 2 s", "cab-signal", "sender hang", "brake",
            new Edit("AspectRules.Take", Constant(1_500_000), Becomes(2_000_000))),
        new("One telegram raises the aspect", "cab-signal", null, "lamps",
            new Edit("AspectRules.Take", Written("Speed"), () =>
                [Op(OpCodes.Pop), Op(OpCodes.Ldarg_2), .. Apply(OpCodes.Shr, 8)(), .. Apply(OpCodes.And, 15)()])),
        new("A repeated telegram is fresh", "cab-signal", "telegram-repeated", "brake",
            new Edit("AspectRules.Take", Read("_sequence"), () => [Op(OpCodes.Pop), Op(OpCodes.Ldarg_2), .. Apply(OpCodes.Sub, 1)()])),
        new("Too high a speed is not braked", "cab-signal", "pin-stuck-high traction", "speed",
            new Edit("SpeedErrand.Judge", Written("_tooFast"), Becomes(0))),
        new("A stuck contact passes for a closed one", "cab-signal", "contact_4C at 2.2", "loop",
            new Edit("KeyedContacts.Update", Read("Low"), Apply(OpCodes.Or, 0x3F))),
        new("The transmitter ignores the line ahead", "tap-position", null, "loop",
            new Edit("CircuitAspects.ClearAhead", Result, Becomes(1))),
    ];

    private static readonly Bug[] Shunts =
    [
        new("Track circuits ignore the release delay", "track-circuits", "dropout", null,
            new Edit("TrackCircuit..ctor", Read("ExtraReleaseCycles"), Becomes(0))),
        new("Track circuits always hear their own signal", "track-circuits", null, "relay",
            new Edit("TrackCircuit.Hear", Argument("level"), Becomes(1_320)),
            new Edit("TrackCircuit.Hear", Argument("rightFrequency"), Becomes(1))),
        new("The zone relay is always up", "tap-position", null, "zone-relay",
            new Edit("TapJob.Run", LastArgumentOf("Show"), Becomes(2))),
        new("The zone relay is a zone out", "tap-position", null, "zone-relay",
            new Edit("TapJob.Run", Read("RelayZone"), Apply(OpCodes.Add, 1))),
        new("Taps miss a lost shunt", "tap-position", "dropout", "zone-relay",
            new Edit("ZoneTracker.get_Vanished", Result, Becomes(0))),
        new("Taps ignore the release delay", "tap-position", "dropout", null,
            new Edit("ZoneTracker..ctor", Read("ReleaseMicroseconds"), Becomes(0))),
    ];

    private static readonly Bug[] DelayLine =
    [
        new("The delay line forgets a train's length", "delay-line", null, "margin",
            new Edit("VehicleRegister.Protect", Read("VehicleMillimetres"), Becomes(0))),
        new("The entry contact is ignored", "delay-line", null, "relay",
            new Edit("VehicleRegister.Update", Argument("entering"), Becomes(0))),
        new("A silent vehicle is taken to stand", "delay-line", "car-1 pin-stuck-low line_tx", "relay",
            new Edit("VehicleRegister.Reach", Read("HeardAt"), () => [Op(OpCodes.Pop), Op(OpCodes.Ldarg_1)])),
        new("Link frames have no CRC check", "delay-line", "car-1 link-damaged", null,
            new Edit("LinkFrame.Check", Equality, ComparesOnly(0))),
        new("Limits never go stale", "delay-line", "end-a hang", null,
            new Edit("LimitsErrand.Run", Constant(400_000), Becomes(400_000_000))),
    ];

    private static readonly Bug[] Messages =
    [
        new("A C/MRI reply leaves out the first section", "tap-position+cmri", null, "cmri",
            new Edit("HostInputs.Of", Result, Apply(OpCodes.And, ~1))),
        new("A host is told that every zone is clear", "tap-position+cmri", null, "cmri",
            new Edit("HostInputs.Of", Argument("clearZones"), Becomes(0xFF))),
        new("DCC-EX sensors never become active", "tap-position+dcc-ex", null, "dcc-ex",
            new Edit("DccExNode..ctor", Constant("<Q "), Becomes("<q "))),
        new("The heartbeat says clear", "tap-position", null, "heartbeat",
            new Edit("BoardView.Run", Read("Clear"), Becomes(1))),
        new("Section lines say clear", "tap-position", null, "section-line",
            new Edit("SectionTexts.Of", Argument("clear"), Becomes(1))),
    ];

    private static readonly Bug[] Lineside =
    [
        new("Every route is open", "oval", null, "signal-train",
            new Edit("RouteSettings.IsOpen", Result, Becomes(1))),
        new("Points are always free", "oval", null, "points-free",
            new Edit("PointsLock.Update", Written("Free"), Becomes(1))),
        new("A signal's shorted transistor is not found", "oval", "welded go_S2", "signal-train",
            new Edit("BoardSupervisor.EndRound", Read("_notDropped"), Becomes(0))),
    ];

    public static IReadOnlyList<Bug> All { get; } = [.. CountedBlock, .. CabSignal, .. Shunts, .. DelayLine, .. Messages, .. Lineside];
}
