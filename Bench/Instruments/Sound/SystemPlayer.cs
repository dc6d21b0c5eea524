using System.ComponentModel;
using System.Diagnostics;
using Wayside.Bench.Files;

namespace Wayside.Bench.Instruments.Sound;

/// <summary>A program that plays the file named by its one argument. No shell comes between.</summary>
public sealed class SystemPlayer(string program, string path) : IPlayer
{
    private const string Cure = "Check that it can play a WAV file, name another with --player, or use --manual.";

    // Those of macOS, PipeWire, PulseAudio and ALSA. Windows has none that runs without a shell or a window.
    private static readonly string[] UsualPrograms = ["afplay", "pw-play", "paplay", "aplay"];
    private static readonly TimeSpan StartTime = TimeSpan.FromMilliseconds(300);

    private Process? _process;

    public string Name => Words.Printable(program);

    /// <summary>The system's own player, or null.</summary>
    public static string? Find()
    {
        string[] folders = [.. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Where(Path.IsPathRooted)];
        return UsualPrograms.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
    }

    public void Start(byte[] wav, CancellationToken cancellation)
    {
        OutputFile.Write(path, [], stream => stream.Write(wav));
        try
        {
            _process = Process.Start(new ProcessStartInfo(program, [Path.GetFullPath(path)]) { RedirectStandardOutput = true })!;
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            throw new EquipmentException($"the player \"{Name}\" cannot be started. {Cure}");
        }

        // What it prints is dropped, or it would mix with the events of --json.
        _process.BeginOutputReadLine();
        if (_process.WaitForExit(StartTime))
        {
            Silence();
        }
    }

    /// <summary>Throws if the player had ended by itself, because silence passes any step that expects stop.</summary>
    public void Silence()
    {
        using Process? process = _process;
        _process = null;
        if (process is { HasExited: true })
        {
            throw new EquipmentException($"the player \"{Name}\" ended early, with status {process.ExitCode}. {Cure}");
        }

        process?.Kill(entireProcessTree: true);
        process?.WaitForExit();
    }
}
