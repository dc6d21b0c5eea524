using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Generators;

namespace Wayside.Bench.Instruments.Sound;

/// <summary>Has the user play each file. Each has a name of its own, because a player may keep the last one open.</summary>
public sealed class PromptedPlayer(TextReader keyboard, Action<string> say, string folder) : IPlayer
{
    private int _files;

    public string Name => "hand";

    public void Start(byte[] wav, CancellationToken cancellation)
    {
        _files++;
        string path = Path.Combine(folder, $"cab-{_files}.wav");
        OutputFile.Write(path, [], stream => stream.Write(wav));
        say($"Start playing {path}, and come straight back.");
        Keyboard.AwaitEnter(keyboard, say, cancellation);
    }

    public void Silence()
    {
        if (_files > 0)
        {
            say("Stop the player now.");
        }
    }
}
