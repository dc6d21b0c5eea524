using System.Globalization;
using System.Text;

namespace Wayside.Bench.Cli.Booting;

/// <summary>What a board has printed since its reset, and whether that shows it running as it should.</summary>
internal sealed class BootLog(string board)
{
    private const int LongestLine = 1024;
    private const string Announcement = "board ";

    private static readonly string[] Measures = ["step", "yield", "event", "collection"];

    private readonly List<byte> _unfinished = [];
    private readonly List<string> _lines = [];
    private readonly Dictionary<string, int> _worstMicroseconds = [];

    /// <summary>Whole lines only: half of a cost would pass for a smaller one.</summary>
    public IReadOnlyList<string> Lines => _lines;

    public bool HasAnnounced { get; private set; }

    /// <summary>The first thing heard that no later line can put right.</summary>
    public string? Failure { get; private set; }

    public IEnumerable<(string Measure, int Microseconds)> Worst =>
        Measures.Where(_worstMicroseconds.ContainsKey).Select(measure => (measure, _worstMicroseconds[measure]));

    public void Add(byte[] bytes)
    {
        foreach (byte next in bytes)
        {
            if (next == '\n' || _unfinished.Count == LongestLine)
            {
                Take(Readable(_unfinished));
                _unfinished.Clear();
            }

            if (next != '\n')
            {
                _unfinished.Add(next);
            }
        }
    }

    /// <summary>Once the listening is over: null for a board that runs, and otherwise the likely cause.</summary>
    public string? Problem()
    {
        if (Failure is not null)
        {
            return Failure;
        }

        if (!HasAnnounced)
        {
            return $"it never announced itself. {CauseOfSilence()}";
        }

        string[] unreported = [.. Measures.Except(_worstMicroseconds.Keys)];
        return unreported.Length == 0
            ? null
            : $"it started, but never reported its worst {string.Join(", ", unreported)}. "
                + "Its loop has stopped, or its firmware is older than this tool. Flash it again.";
    }

    // The chip's boot loader talks at another speed, which arrives as bytes that no text file may hold.
    private static string Readable(List<byte> bytes) =>
        string.Concat(Encoding.UTF8.GetString([.. bytes]).Where(IsText)).Trim();

    private static bool IsText(char character) => !char.IsControl(character) && character != '\uFFFD';

    private static string? FailureShownBy(string line)
    {
        if (line.StartsWith("halted:", StringComparison.Ordinal))
        {
            return $"it cannot run. It said \"{line}\".";
        }

        if (line.StartsWith("too-slow ", StringComparison.Ordinal))
        {
            return $"it is too slow for this layout. It said \"{line}\".";
        }

        if (line.StartsWith("* Invalid native checksum:", StringComparison.Ordinal))
        {
            return $"its runtime does not match the firmware's libraries ({line.Trim('*', ' ')}). "
                + "Flash it without -SkipRuntime and -RuntimeVersion.";
        }

        if (line.StartsWith("Link failure:", StringComparison.Ordinal))
        {
            return "its image lacks an assembly, which the log names. Flash it again.";
        }

        return line == "Cannot find any entrypoint!" ? "its runtime found no application. Flash it again." : null;
    }

    private void Take(string line)
    {
        if (line.Length == 0)
        {
            return;
        }

        _lines.Add(line);
        Failure ??= FailureShownBy(line);
        if (line.StartsWith(Announcement, StringComparison.Ordinal))
        {
            TakeAnnouncement(line[Announcement.Length..]);
        }
        else if (HasAnnounced
            && line.Split(' ') is ["worst", string measure, string digits]
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int microseconds))
        {
            _worstMicroseconds[measure] = Math.Max(microseconds, _worstMicroseconds.GetValueOrDefault(measure));
        }
    }

    private void TakeAnnouncement(string name)
    {
        if (name != board.Trim())
        {
            Failure ??= $"the board on this port calls itself \"{name}\". Check the port, or flash it again.";
        }
        else if (HasAnnounced)
        {
            Failure ??= "it started a second time. Unless you reset it, check its power supply.";
        }

        HasAnnounced = true;
    }

    private string CauseOfSilence()
    {
        string[] heard = [.. _lines, Readable(_unfinished)];
        if (heard.Any(line => line.Contains("NFPKTV1", StringComparison.Ordinal)))
        {
            return "An editor's device search has taken over its console. Close the editor and reset the board.";
        }

        if (heard.Any(line => line.Split(' ') is ["status" or "worst", _, ..]))
        {
            return "It is running, but was not reset. Try again, and press its EN button when asked.";
        }

        string mismatch = "its runtime does not match the firmware: flash it without -SkipRuntime and -RuntimeVersion.";
        return _lines.Count == 0 && _unfinished.Count == 0
            ? $"Nothing came from the port. Check the port and the cable, and press EN when asked. Or {mismatch}"
            : $"Most likely {mismatch}";
    }
}
