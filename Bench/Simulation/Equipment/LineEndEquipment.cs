using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.DelayLine;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>End A's modulator and demodulators, the contacts at the two ends, and its wire to the cab transmitter.</summary>
internal sealed class LineEndEquipment : IEquipment
{
    private readonly SharedChannel _reports;
    private readonly Action<long, byte[]> _receive;

    public LineEndEquipment(LineEndPlan plan, BenchBoard board, World world)
    {
        Harness harness = board.Harness;
        LineMedium line = world.Trackside.DelayLine!;
        _reports = world.Trackside.Reports;
        _receive = (at, bytes) => board.Receive(PinNames.LinePort, at, bytes);
        OutputLine modulation = harness.Output(LineEndPlan.ModulationPin);
        modulation.Changed += at => line.Modulate(at, modulation.Hertz);
        double endA = plan.Extent.From;
        TrackSpan entry = plan.EntrySpan;
        TrackSpan exit = plan.ExitSpan;
        harness.Input(DelayLineRules.InputA).Source = at => PickUpConditions.BiasVolts + line.FromA(endA, at);
        harness.Input(DelayLineRules.InputB).Source = at => PickUpConditions.BiasVolts + line.FromB(endA, at);
        harness.ConnectFedContact(LineEndPlan.EntryInput, () => !world.HasTrainOn(entry));
        harness.ConnectFedContact(LineEndPlan.ExitInput, () => !world.HasTrainOn(exit));
        harness.Listen(PinNames.LinePort, (at, bytes) =>
        {
            foreach (BenchBoard sender in world.Boards.Where(other => other.Plan.Part<CabTransmitterPlan>()?.OnDelayLine == true))
            {
                sender.Receive(PinNames.LinePort, at, bytes);
            }
        });
    }

    public void Tick(long now) => _reports.Deliver(now, _receive);
}
