using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Interlocking;

/// <summary>Turns one board's part of the control table into the masks that its firmware works with.</summary>
internal sealed class FactBits(SignalsPlan plan, BoardSettings board, PinTable pins)
{
    // The time for a driver or a cab signal to begin braking, and for a train that does not stop to be detected.
    private const double ReactionSeconds = 2;

    public InterlockingSettings Settings() => new()
    {
        Signals = [.. plan.Signals.Select(SettingsOf)],
        Points = [.. plan.PointsRules.Select(SettingsOf)],
        TwoWays = [.. plan.TwoWayRules.Select(SettingsOf)],
        PairedInputs = plan.Watched.Where(fact => fact.Kind == FactKind.Normal).Select(fact => fact.Input)
            .Concat(plan.TwoWays.Select(stretch => SignalsPlan.SwitchInput(stretch, Plans.Direction.Up)))
            .Sum(input => 1 << pins.InputIndex(input)),
    };

    private SignalSettings SettingsOf(Plans.Signal signal)
    {
        Line line = plan.Line;
        double release = plan.Controls.Locks(signal) ? ReactionSeconds + (line.Speed / Math.Min(line.Braking, line.Cab.Braking)) : 0;
        return new SignalSettings
        {
            Name = signal.Name,
            Routes = [.. plan.Controls.Routes[signal].Select(SettingsOf)],
            NoTrainNear = Mask(plan.NoTrainNear(signal)),
            ReleaseMicroseconds = (int)Math.Min(Math.Round(release * 1e6), SignalSettings.LongestReleaseMicroseconds),
            ThrowMicroseconds = plan.Controls.LeadsOverPoints(signal) ? (int)Math.Round(line.ThrowSeconds * 1e6) : 0,
            GoOutput = Output(Fact.Go(signal).Output),
            ProceedOutput = Output(SignalsPlan.ProceedOutput(signal)),
            QuietOutput = Output(Fact.Quiet(signal).Output),
        };
    }

    private RouteSettings SettingsOf(RouteRule rule) => new()
    {
        Needs = Mask(rule.Needs),
        ClearAhead = rule.ClearAhead is null ? 1L << Facts.Never : Mask(rule.ClearAhead),
        Threats = [.. rule.Threats.Select(threat => new ThreatSettings { DivertedBy = Mask(threat.DivertedBy), NoTrainOnIt = Mask(threat.NoTrainOnIt) })],
    };

    private PointsSettings SettingsOf(PointsRule rule) => new()
    {
        Name = rule.Points.Name,
        NormalInput = pins.InputIndex(Fact.Lies(rule.Points, PointsLie.Normal).Input),
        FreeWhen = Mask(rule.FreeWhen),
        FreeOutput = Output(SignalsPlan.FreeOutput(rule.Points)),
    };

    private TwoWaySettings SettingsOf(TwoWayRule rule) => new()
    {
        Name = rule.Stretch.Name,
        UpInput = pins.InputIndex(SignalsPlan.SwitchInput(rule.Stretch, Plans.Direction.Up)),
        Empty = Mask(rule.Empty),
        NoTrainComing = Mask(rule.NoTrainComing),
        UpOutput = Output(Fact.SetFor(rule.Stretch, Plans.Direction.Up).Output),
        DownOutput = Output(Fact.SetFor(rule.Stretch, Plans.Direction.Down).Output),
    };

    // Zero for an output that the board does not have.
    private int Output(string relay) => pins.InputIndex(PinNames.ReadBack(relay)) is >= 0 and int input ? 1 << (input - board.FirstReadBackInput) : 0;

    private long Mask(IEnumerable<Fact> facts) => facts.Distinct().Sum(fact => 1L << (plan.OwnFacts.TryGetValue(fact, out int bit) ? bit : pins.InputIndex(fact.Input)));
}
