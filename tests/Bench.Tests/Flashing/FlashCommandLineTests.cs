using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Wayside.Bench.Tests.Flashing;

[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "The stand-in tools are shell scripts.")]
public sealed class FlashCommandLineTests : IDisposable
{
    private readonly FlashRig rig = new();

    public void Dispose() => rig.Dispose();

    [TestMethod]
    public void What_if_prints_every_command_and_changes_nothing()
    {
        string image = rig.Write("checkout/artifacts/firmware/Wayside.Firmware.bin", "old");

        ScriptResult result = rig.Flash(("WhatIf", true), ("EraseStorage", true));

        Assert.AreEqual(0, result.ExitCode, result.Output);
        Assert.MatchesRegex(
            "(?s)calibration.* configure .*dotnet build.*tool restore.*--update.*--masserase"
            + ".*--filedeployment.*--nanodevice.* listen .* check ",
            result.Output);
        Assert.IsEmpty(rig.StepsRun);
        Assert.IsEmpty(Directory.GetFileSystemEntries(rig.PathOf("temp")));
        Assert.IsTrue(File.Exists(image));
    }

    [TestMethod]
    public void What_if_works_without_the_toolchain()
    {
        Directory.Delete(rig.PathOf("bin"), recursive: true);

        ScriptResult result = rig.Flash(("WhatIf", true), ("ProjectSystem", "system"));

        Assert.AreEqual(0, result.ExitCode, result.Output);
        Assert.Contains("Not found: dotnet.", result.Output);
        Assert.MatchesRegex("(?s)<nuget> restore.*<msbuild> .*<dotnet> tool run nanoff -- --update", result.Output);
    }

    [TestMethod]
    [DataRow("Layout")]
    [DataRow("Board")]
    [DataRow("Port")]
    [DataRow("EraseStorage")]
    [DataRow("SkipRuntime")]
    [DataRow("Target")]
    [DataRow("RuntimeVersion")]
    [DataRow("Baud")]
    [DataRow("BootSeconds")]
    [DataRow("ProjectSystem")]
    [DataRow("OutputLog")]
    public void Help_describes_the_parameter(string parameter)
    {
        // Get-Help takes its argument as a wildcard pattern, so it gets a path without brackets.
        ScriptResult result = rig.Run("Get-Help", new() { ["Name"] = Support.Checkout.PathOf("flash.ps1"), ["Parameter"] = parameter });

        Assert.MatchesRegex(new Regex($@"-{parameter} .*\n +\w.*\.\s"), result.Output);
    }

    [TestMethod]
    [DataRow("Layout", "absent.toml", "There is no layout file")]
    [DataRow("Layout", "*.toml", "There is no layout file")]
    [DataRow("ProjectSystem", "home", "NFProjectSystem.props")]
    [DataRow("OutputLog", "railway.toml", "other than the layout")]
    [DataRow("OutputLog", "temp", "must name a file")]
    [DataRow("Target", "WROOM", "must be an ESP32 image")]
    [DataRow("EraseStorage", true, "neither goes with -SkipRuntime")]
    [DataRow("RuntimeVersion", "1.17.0.1", "neither goes with -SkipRuntime")]
    public void Refuses_bad_input_before_running_anything(string parameter, object value, string explanation)
    {
        ScriptResult result = rig.Flash(("SkipRuntime", true), (parameter, value));

        Assert.AreEqual(2, result.ExitCode, result.Output);
        Assert.Contains(explanation, result.Output);
        Assert.IsEmpty(rig.StepsRun);
    }

    [TestMethod]
    public void The_exit_code_reaches_the_calling_shell()
    {
        using Process shell = PowerShellHost.Start("-File", rig.Script, "-Layout", rig.PathOf("absent.toml"), "-Board", "east", "-Port", rig.Port);
        shell.StandardInput.Close();

        string output = shell.StandardOutput.ReadToEnd();
        shell.WaitForExit();

        Assert.AreEqual(2, shell.ExitCode, output);
        Assert.Contains("There is no layout file", output);
    }
}
