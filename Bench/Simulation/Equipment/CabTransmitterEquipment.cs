using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>The loops that a board drives, and the contacts of points and other boards that it reads.</summary>
internal sealed class CabTransmitterEquipment : IEquipment
{
    public CabTransmitterEquipment(CabTransmitterPlan plan, Harness harness, World world)
    {
        foreach (Section circuit in plan.Circuits)
        {
            CabLoop loop = world.Trackside.CabLoops[circuit.Index] = new CabLoop(circuit.Stretch);
            OutputLine pin = harness.Output(CabTransmitterPlan.SignalPin(circuit));
            pin.Changed += at => loop.Drive(at, pin.High);
            pin.Driven += new TelegramReader(world.Mains, loop.Record).Edge;
        }

        foreach (Section section in plan.Watched)
        {
            harness.ConnectFedContact(CabTransmitterPlan.ContactInput(section), () => world.ShowsOccupied(section) == false);
        }

        foreach (Fact fact in plan.WatchedFacts.Where(fact => fact.Kind != FactKind.Clear))
        {
            harness.ConnectFedContact(fact.Input, FactContacts.Of(fact, world));
        }
    }

    public void Tick(long now)
    {
    }
}
