using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.DelayLine;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>A vehicle's antenna on the delay line, at its front, with its two demodulators and its reports' sender.</summary>
internal sealed class LinePositionEquipment : IEquipment
{
    public LinePositionEquipment(LinePositionPlan plan, BenchBoard board, World world)
    {
        LineMedium line = world.Trackside.DelayLine!;
        Random random = world.NewRandom();
        double noise = world.Scenario.PickUp.PhaseNoiseVolts;
        double Position() => board.Train is Train { OnTrack: true, DroppedOut: false } train ? plan.Rules.Span.Along(train.Front) : double.NaN;
        double Volts(double envelope) => PickUpConditions.BiasVolts + envelope + (noise == 0 ? 0 : noise * random.NextGaussian());
        board.Harness.Input(DelayLineRules.InputA).Source = at => Volts(line.FromA(Position(), at));
        board.Harness.Input(DelayLineRules.InputB).Source = at => Volts(line.FromB(Position(), at));

        // Only end A takes reports off the line. Without one they would pile up.
        if (plan.Vehicle is not null && world.Scenario.Layout.Boards.Any(other => other.Detection is LineEndPlan))
        {
            board.Harness.Listen(PinNames.LinePort, (at, bytes) =>
            {
                if (line.ReachesEndA(Position()))
                {
                    world.Trackside.Reports.Send(at, bytes);
                }
            });
        }
    }

    public void Tick(long now)
    {
    }
}
