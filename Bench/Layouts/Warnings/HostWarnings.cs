using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Layouts.Warnings;

internal static class HostWarnings
{
    public static IEnumerable<LayoutWarning> Of(HostPlan host, TomlSection table)
    {
        if (host.Protocol == HostProtocol.DccEx)
        {
            yield return new(
                table.SourceOf("protocol"),
                "DCC-EX cannot show a dead board or a cut cable, so the host goes on showing clear as a train arrives. "
                    + "This board is also NOT A POWER SWITCH OR AN EMERGENCY STOP, although JMRI may take it for both.",
                "Use it for display only, and protocol = \"cmri\" for anything that lets a train move. "
                    + "In JMRI's Preferences, under Defaults, choose your real command station for everything.");
        }
        else if (!host.Supervised)
        {
            yield return new(
                table.SourceOf("supervised"),
                "an unsupervised node forgets the host's holds when it restarts, and clears what was held at stop.",
                "Set supervised = true.");
        }
    }
}
