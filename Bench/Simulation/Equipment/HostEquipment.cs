using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>A host that only asks: it polls a C/MRI node, or sends a DCC-EX link the query that shows it to be alive.</summary>
internal sealed class HostEquipment(HostPlan plan, BenchBoard board) : IEquipment
{
    private const long PollInterval = 100 * Time.Millisecond;

    private readonly byte[] _poll = plan.Protocol == HostProtocol.Cmri
        ? [0xFF, 0xFF, 0x02, (byte)('A' + plan.Address), (byte)'P', 0x03]
        : "<#>"u8.ToArray();

    public void Tick(long now)
    {
        if (now % PollInterval == 0)
        {
            board.Receive(PinNames.HostPort, now, _poll);
        }
    }
}
