using System.Text;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Exchange;

/// <summary>The last level of each MQTT topic, which is also the end of its JMRI system name.</summary>
public static class Addresses
{
    public const string DefaultMonitor = "wayside";

    public static string Of(Section section) => Escape(section.Name);

    /// <summary>A signal may have the name of a section, whose cab signal is a mast too.</summary>
    public static string Of(Signal signal) => $"{Escape(signal.Name)}.signal";

    /// <summary>JMRI gives orders on a turnout's topic too, so a point motor of the same name must not take this one for its own.</summary>
    public static string Of(Points points) => $"{Escape(points.Name)}.points";

    public static string Locked(Points points) => $"{Escape(points.Name)}.locked";

    public static string NotUp(TwoWay stretch) => $"{Escape(stretch.Name)}.not-up";

    public static string NotDown(TwoWay stretch) => $"{Escape(stretch.Name)}.not-down";

    public static string Fault(string board) => $"{Escape(board)}.fault";

    public static string Alarm(string board) => $"{Escape(board)}.alarm";

    public static string Offline(string monitor) => $"{Escape(monitor)}.offline";

    // The dot and the tilde are escaped too, so that no two names, with or without a suffix, come out alike.
    private static string Escape(string name) =>
        string.Concat(Encoding.UTF8.GetBytes(name).Select(value => char.IsAsciiLetterOrDigit((char)value) || value is (byte)'-' or (byte)'_' ? $"{(char)value}" : $"~{value:X2}"));
}
