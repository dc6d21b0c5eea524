namespace Wayside.Bench.Simulation.Judging;

/// <summary>What the field "output" of a false clear or a false proceed can be.</summary>
internal static class Outputs
{
    public const string Relay = "relay";
    public const string ZoneRelay = "zone-relay";
    public const string Margin = "margin";
    public const string Reset = "reset";
    public const string SectionLine = "section-line";
    public const string Heartbeat = "heartbeat";
    public const string Cmri = "cmri";
    public const string DccEx = "dcc-ex";
    public const string PointsFree = "points-free";
    public const string PointsMoved = "points-moved";
    public const string Direction = "direction";

    public const string Loop = "loop";
    public const string Telegram = "telegram";
    public const string Aspect = "aspect";
    public const string Lamps = "lamps";
    public const string Traction = "traction";
    public const string Brake = "brake";
    public const string Speed = "speed";
    public const string Overrun = "overrun";
    public const string Collision = "collision";
    public const string SignalOverTrain = "signal-train";
    public const string SignalOverPoints = "signal-points";
    public const string SignalAgainstDirection = "signal-direction";
    public const string ProceedBeforeStop = "signal-proceed";
    public const string SignalConflict = "signal-conflict";
    public const string PassedAtStop = "passed-at-stop";
    public const string RunThrough = "run-through";
}
