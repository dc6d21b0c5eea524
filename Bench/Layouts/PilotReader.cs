using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Layouts;

/// <summary>Reads [pilot], which puts a mains pilot in every cab loop, and has every vehicle take its mains reference from that.</summary>
internal static class PilotReader
{
    public static bool Read(TomlSection file)
    {
        TomlSection? table = file.Table("pilot");
        table?.Allow();
        return table is not null;
    }

    public static void Check(TomlSection file, Layout layout)
    {
        if (!layout.Line.HasPilot)
        {
            return;
        }

        SystemPlan[] systems = [.. layout.Boards.SelectMany(board => board.Systems)];
        if (!systems.OfType<CabTransmitterPlan>().Any())
        {
            throw file.Error("pilot", "the pilot runs in the cab signal's loops, and no board drives any. Add a [board.cab_transmitter], or remove [pilot].");
        }

        if (systems.OfType<CabReceiverPlan>().FirstOrDefault(receiver => receiver.FrontEnd == FrontEnd.I2s) is { } audio)
        {
            throw new InputException(
                audio.Source,
                "the I2S front end takes the mains from AC track, and cannot take it from the pilot. Remove front_end = \"i2s\", or on AC track remove [pilot].");
        }
    }
}
