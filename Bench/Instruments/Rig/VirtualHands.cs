using System.Collections.Concurrent;
using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>Does a plan's hand work to a virtual kit. Orders come from the plan's thread, and are carried out on the world's.</summary>
internal sealed class VirtualHands : IHands
{
    private readonly ConcurrentQueue<HandWork> _orders = [];
    private readonly World _world;
    private HandWork _work = HandWork.AtRest;

    public VirtualHands(World world)
    {
        _world = world;
        BenchBoard board = world.Boards[0];
        foreach (Section section in board.Plan.Sections)
        {
            // A resistor draws its current, and so fills the transformer's output, only while the booster is on.
            AnalogueInput input = board.Harness.Input(BlockPlan.SectionInput(section));
            Func<long, double> empty = input.Source;
            input.Source = at => _work.BoosterOn && _work.Wheelsets.Contains(section.Name) ? EnvelopeDetector.FullVolts : empty(at);
        }

        world.Trackside.Booster.On = _work.BoosterOn;
        world.Ticked += CarryOut;
    }

    public void Arrange(HandWork work, CancellationToken cancellation) => _orders.Enqueue(work);

    public void SwitchOff() => _orders.Enqueue(HandWork.AtRest);

    private void CarryOut(long now)
    {
        while (_orders.TryDequeue(out HandWork? work))
        {
            _work = work;
            _world.Trackside.Booster.On = work.BoosterOn;
            if (work.PressesReset)
            {
                _world.Boards[0].PressReset(now);
            }
        }
    }
}
