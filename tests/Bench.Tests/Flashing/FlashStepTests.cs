using System.Text.Json.Nodes;

namespace Wayside.Bench.Tests.Flashing;

[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "The stand-in tools are shell scripts.")]
public sealed class FlashStepTests : IDisposable
{
    private readonly FlashRig rig = new();

    public void Dispose() => rig.Dispose();

    [TestMethod]
    public void Runs_every_step_in_order_and_leaves_no_temporary_files()
    {
        ScriptResult result = rig.Flash();

        Assert.AreEqual(0, result.ExitCode, result.Output);
        CollectionAssert.AreEqual(StandIns.Steps, rig.StepsRun);
        Assert.Contains($"Flashed east on {rig.Port} with Wayside.Firmware. It runs, and is quick", result.Output);
        Assert.IsEmpty(Directory.GetFileSystemEntries(rig.PathOf("temp")));
    }

    [TestMethod]
    public void Shows_each_warning_about_the_layout_and_carries_on()
    {
        rig.Behave("configure", """
            printf '%s\r\n' '{"t":0,"event":"warning","text":"a.toml:7: set reset = \u0022sweep\u0022, $(x)."}'
            printf '%s\n' '{"t":0,"event":"warning","text":"a.toml:9: another."}'

            """ + StandIns.Configure("Wayside.Firmware"));

        ScriptResult result = rig.Flash();

        Assert.AreEqual(0, result.ExitCode, result.Output);
        CollectionAssert.AreEqual(StandIns.Steps, rig.StepsRun);
        Assert.Contains("WARNING: a.toml:7: set reset = \"sweep\", $(x).", result.Output);
        Assert.Contains("WARNING: a.toml:9: another.", result.Output);
    }

    [TestMethod]
    public void Builds_the_solution_for_release_when_given_a_project_system()
    {
        rig.Write("system; 1,5%/NFProjectSystem.props", "");

        rig.Flash(("ProjectSystem", "system; 1,5%"));

        CollectionAssert.AreEqual(StandIns.ProjectSystemSteps, rig.StepsRun);
        Assert.Contains(rig.PathOf("checkout/Wayside.Firmware/bin/Release/Wayside.Firmware.bin"), rig.ArgumentsOf("deploy"));
        string solution = rig.PathOf("checkout/Firmware.sln");
        AssertArguments("restore", "restore", solution, "-PackagesDirectory", rig.PathOf("checkout/packages"), "-NonInteractive");
        string projectSystem = rig.ArgumentsOf("msbuild")[3];
        AssertArguments(
            "msbuild", solution, "-p:Configuration=Release", "-p:Platform=Any CPU", projectSystem,
            "-p:NFMDP_PE_Verbose=false", "-p:NFMDP_PE_VerboseMinimize=false", "-p:UseSharedCompilation=false", "-verbosity:minimal");
        Assert.EndsWith("/system%3B 1%2C5%25/", projectSystem);
        Assert.AreEqual($"-p:NanoFrameworkProjectSystemPath={rig.PathOf("system; 1,5%")}/", Uri.UnescapeDataString(projectSystem));
    }

    [TestMethod]
    public void Installs_the_pinned_240_MHz_runtime_without_erasing_the_calibration()
    {
        rig.Flash();

        AssertNanoff("runtime", "--update", "--target", "ESP32_REV0", "--serialport", rig.Port, "--fwversion", "1.17.0.335");
    }

    [TestMethod]
    [DataRow("fetch")]
    [DataRow("runtime")]
    [DataRow("copy")]
    [DataRow("deploy")]
    public void Takes_nanoff_from_a_manifest_that_pins_it(string step)
    {
        rig.Behave(step, $"/bin/cp dotnet-tools.json \"$RIG\"\n{StandIns.Succeeding(step)}");

        rig.Flash();

        JsonNode manifest = JsonNode.Parse(File.ReadAllText(rig.PathOf("dotnet-tools.json")))!;
        Assert.AreEqual("2.5.162", (string?)manifest["tools"]!["nanoff"]!["version"]);
        Assert.IsTrue((bool)manifest["isRoot"]!);
    }

    [TestMethod]
    [DataRow("east", "", "checkout/artifacts/logs/east.log")]
    [DataRow("../up main", "", "checkout/artifacts/logs/___up_main.log")]
    [DataRow("east", "my log.txt", "my log.txt")]
    public void Judges_the_flashed_board_alone_by_the_log_that_it_has_just_saved(string board, string option, string log)
    {
        rig.Flash(("Board", board), ("OutputLog", option));

        string[] bench = ["run", "--project", rig.PathOf("checkout/Bench/Cli"), "--no-build", "--"];
        string[] subject = [rig.PathOf("railway.toml"), "--board", board];
        AssertArguments("listen", [.. bench, "listen", .. subject, "--port", rig.Port, "--output", rig.PathOf(log)]);
        AssertArguments("check", [.. bench, "check", .. subject, "--costs", rig.PathOf(log)]);
    }

    [TestMethod]
    public void Passes_the_runtime_options_on()
    {
        ScriptResult result = rig.Flash(("Target", "esp32_psram_rev3"), ("RuntimeVersion", "1.17.0.1"), ("Baud", 115200), ("EraseStorage", true));

        AssertNanoff(
            "runtime", "--update", "--target", "ESP32_PSRAM_REV3", "--serialport", rig.Port, "--fwversion", "1.17.0.1", "--baud", "115200", "--masserase");
        Assert.DoesNotContain("160 MHz", result.Output);
    }

    [TestMethod]
    public void Warns_of_a_slow_target() => Assert.Contains("ESP32_REV3 may run at 160 MHz", rig.Flash(("Target", "ESP32_REV3")).Output);

    [TestMethod]
    public void Can_leave_the_runtime_alone()
    {
        rig.Flash(("SkipRuntime", true));

        CollectionAssert.AreEqual(StandIns.Steps.Except(["runtime"]).ToArray(), rig.StepsRun);
    }

    [TestMethod]
    public void Replaces_the_configuration_and_no_other_file()
    {
        rig.Flash();

        JsonNode list = JsonNode.Parse(File.ReadAllText(rig.PathOf("files.json")))!;
        JsonArray files = list["Files"]!.AsArray();
        Assert.AreEqual(rig.Port, (string?)list["SerialPort"]);
        CollectionAssert.AreEqual(
            new[] { (null, @"I:\wayside.cfg"), (rig.ArgumentsOf("configure")[9], @"I:\wayside.cfg") },
            files.Select(file => ((string?)file!["SourceFilePath"], (string?)file["DestinationFilePath"])).ToArray());
        Assert.HasCount(3, rig.ArgumentsOf("copy"));
    }

    [TestMethod]
    [DataRow("Wayside.Firmware")]
    [DataRow("OnBoard.Firmware")]
    public void Deploys_the_firmware_that_the_board_needs_at_the_address_that_the_runtime_gives(string firmware)
    {
        rig.Behave("configure", StandIns.Configure(firmware));

        rig.Flash();

        string image = rig.PathOf($"checkout/artifacts/firmware/{firmware}.bin");
        AssertArguments("build", "build", rig.PathOf("checkout/Build/Image.proj"), $"-p:Firmware={firmware}");
        AssertNanoff("deploy", "--nanodevice", "--deploy", "--serialport", rig.Port, "--image", image);
    }

    [TestMethod]
    [DataRow("east")]
    [DataRow("*")]
    [DataRow("~")]
    [DataRow("up \"main\" `$HOME` \\\" end\\")]
    public void Names_and_paths_stay_text(string board)
    {
        string layout = rig.Write("[a] \"b\" *.toml", "");

        rig.Flash(("Layout", Path.GetFileName(layout)), ("Board", board));

        string output = rig.ArgumentsOf("configure")[9];
        AssertArguments(
            "configure", "run", "--project", rig.PathOf("checkout/Bench/Cli"), "--", "configure", layout, "--board", board, "--output", output, "--json");
    }

    private void AssertNanoff(string step, params string[] expected) =>
        AssertArguments(step, [.. expected, "--suppressnanoffversioncheck"]);

    private void AssertArguments(string step, params string[] expected) =>
        Assert.AreEqual(string.Join('\n', expected), string.Join('\n', rig.ArgumentsOf(step)));
}
