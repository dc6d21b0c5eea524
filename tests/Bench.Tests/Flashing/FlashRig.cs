using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Flashing;

/// <summary>A copy of flash.ps1 on a machine that has only stand-in tools. Every path in it has awkward characters.</summary>
internal sealed class FlashRig : IDisposable
{
    private const string Awkward = "Zoë's [rail] way; $(x) & 100%,";

    private readonly ScratchFolder scratch = new();

    public FlashRig()
    {
        foreach (string part in Directory.GetFiles(Checkout.PathOf("Build")))
        {
            Write($"checkout/Build/{Path.GetFileName(part)}", File.ReadAllText(part));
        }

        Write("checkout/flash.ps1", File.ReadAllText(Checkout.PathOf("flash.ps1")));
        Write("railway.toml", "");
        Write("calls", "");
        Directory.CreateDirectory(PathOf("temp"));
        Write("system/NFProjectSystem.props", "");
        foreach (string tool in StandIns.Tools)
        {
            string path = Write($"bin/{tool}", StandIns.Recorder);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            }
        }

        foreach (string step in StandIns.Steps.Union(StandIns.ProjectSystemSteps))
        {
            Behave(step, StandIns.Succeeding(step));
        }
    }

    public string Script => PathOf("checkout/flash.ps1");

    public string Port => PathOf("port");

    public string[] StepsRun => [.. Calls.Select(call => call[0])];

    private IEnumerable<string[]> Calls => File.ReadAllLines(PathOf("calls")).Select(line => line.Split('\0')[..^1]);

    public string[] ArgumentsOf(string step) => Calls.Single(call => call[0] == step)[1..];

    public string PathOf(string name) => scratch.PathOf(Path.Combine(Awkward, name));

    public string Write(string name, string text) => scratch.Write(Path.Combine(Awkward, name), text);

    public void Behave(string step, string shellScript) => Write($"steps/{step}", shellScript + "\n");

    public ScriptResult Flash(params (string Name, object Value)[] changes)
    {
        Dictionary<string, object> parameters = new() { ["Layout"] = "railway.toml", ["Board"] = "east", ["Port"] = Port, ["BootSeconds"] = 0 };
        foreach ((string name, object value) in changes)
        {
            parameters[name] = value;
        }

        return Run(Script, parameters);
    }

    public ScriptResult Run(string command, Dictionary<string, object> parameters) => PowerShellHost.Run(
        command,
        parameters,
        PathOf(""),
        new() { ["RIG"] = PathOf(""), ["PATH"] = PathOf("bin"), ["HOME"] = PathOf("home"), ["TMPDIR"] = PathOf("temp") });

    public void Dispose() => scratch.Dispose();
}
