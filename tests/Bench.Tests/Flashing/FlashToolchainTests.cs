namespace Wayside.Bench.Tests.Flashing;

[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "The stand-in tools are shell scripts.")]
public sealed class FlashToolchainTests : IDisposable
{
    private readonly FlashRig rig = new();

    public void Dispose() => rig.Dispose();

    [TestMethod]
    [DataRow("dotnet", ".NET 10 SDK")]
    [DataRow("nuget", "install nuget")]
    [DataRow("msbuild", "Mono Project")]
    public void Says_how_to_install_a_missing_tool_before_running_any(string tool, string cure)
    {
        File.Delete(rig.PathOf($"bin/{tool}"));

        ScriptResult result = rig.Flash(("ProjectSystem", "system"));

        Assert.AreEqual(3, result.ExitCode, result.Output);
        Assert.StartsWith($"Not found: {tool}.", result.Output);
        Assert.Contains(cure, result.Output);
        Assert.IsEmpty(rig.StepsRun);
    }

    [TestMethod]
    public void Needs_nothing_but_dotnet()
    {
        File.Delete(rig.PathOf("bin/nuget"));
        File.Delete(rig.PathOf("bin/msbuild"));

        ScriptResult result = rig.Flash();

        Assert.AreEqual(0, result.ExitCode, result.Output);
    }

    [TestMethod]
    public void Lists_everything_that_is_missing_at_once()
    {
        File.Delete(rig.PathOf("bin/nuget"));
        File.Delete(rig.PathOf("bin/msbuild"));

        ScriptResult result = rig.Flash(("ProjectSystem", "system"));

        Assert.AreEqual(3, result.ExitCode, result.Output);
        Assert.Contains("Not found: nuget.", result.Output);
        Assert.Contains("Not found: msbuild.", result.Output);
    }

    [TestMethod]
    public void Finds_a_global_tool_that_is_not_on_the_path()
    {
        Directory.CreateDirectory(rig.PathOf("home/.dotnet/tools"));
        File.Move(rig.PathOf("bin/nuget"), rig.PathOf("home/.dotnet/tools/nuget"));

        Assert.AreEqual(0, rig.Flash(("ProjectSystem", "system")).ExitCode);
    }

    [TestMethod]
    public void Names_a_tool_that_cannot_be_started()
    {
        File.Delete(rig.PathOf("bin/nuget"));
        string notExecutable = rig.Write("bin/nuget", "");

        ScriptResult result = rig.Flash(("ProjectSystem", "system"));

        Assert.AreEqual(1, result.ExitCode, result.Output);
        Assert.Contains($"{notExecutable} could not be started", result.Output);
    }
}
