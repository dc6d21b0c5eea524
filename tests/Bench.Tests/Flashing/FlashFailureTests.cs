namespace Wayside.Bench.Tests.Flashing;

[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "The stand-in tools are shell scripts.")]
public sealed class FlashFailureTests : IDisposable
{
    private readonly FlashRig rig = new();

    public void Dispose() => rig.Dispose();

    [TestMethod]
    [DataRow("configure", 1, "Derive the configuration: dotnet failed with exit code 1. The board has not been touched.")]
    [DataRow("build", 160, "Build the firmware: dotnet failed with exit code 160. The board has not been touched.")]
    [DataRow("runtime", 4000, "E4000. The boot loader did not answer")]
    [DataRow("runtime", 4005, "E4005. The port could not be opened")]
    [DataRow("runtime", 6002, "E6002. Another nanoFramework tool")]
    [DataRow("runtime", 9007, "E9007. The runtime could not be downloaded")]
    [DataRow("runtime", 150, "DOTNET_ROLL_FORWARD")]
    [DataRow("copy", 2000, "E2000. The runtime did not answer")]
    [DataRow("deploy", 2002, "E2002. The runtime refused")]
    [DataRow("deploy", 7, "Deploy the application: nanoff failed with exit code 7. Do not use the board")]
    [DataRow("listen", 1, "east is flashed, but did not prove that it runs")]
    [DataRow("listen", 2, "east is flashed, but did not prove that it runs")]
    [DataRow("check", 2, "does not show it quick enough for this layout")]
    public void Stops_at_a_failing_step_and_explains_it(string step, int exitCode, string explanation)
    {
        rig.Behave(step, $"echo 'words from the tool'; exit {exitCode % 256}");

        ScriptResult result = rig.Flash();

        AssertStoppedAt(step, result, explanation);
        Assert.Contains("words from the tool", result.Output);
    }

    [TestMethod]
    [DataRow("restore", "exit 2", "Restore the packages: nuget failed with exit code 2.")]
    [DataRow("msbuild", "exit 1", "Build the firmware: msbuild failed with exit code 1. The board has not been touched.")]
    [DataRow("msbuild", "exit 0", "Update the nanoFramework extension")]
    public void Stops_where_the_project_system_fails(string step, string behaviour, string explanation)
    {
        rig.Write("checkout/Wayside.Firmware/bin/Release/Wayside.Firmware.bin", "old");
        rig.Behave(step, behaviour);

        ScriptResult result = rig.Flash(("ProjectSystem", "system"));

        Assert.AreEqual(1, result.ExitCode, result.Output);
        Assert.Contains(explanation, result.Output);
        Assert.AreEqual(step, rig.StepsRun[^1]);
    }

    [TestMethod]
    public void A_nanoff_that_cannot_be_fetched_is_a_missing_tool()
    {
        rig.Behave("fetch", "exit 1");

        AssertStoppedAt("fetch", rig.Flash(), "needs the network. The board has not been touched.", exitCode: 3);
    }

    [TestMethod]
    public void A_layout_that_the_bench_refuses_is_bad_input()
    {
        rig.Behave("configure", "echo 'There is no board named east.' >&2; exit 2");

        AssertStoppedAt("configure", rig.Flash(), "There is no board named east.", exitCode: 2);
    }

    [TestMethod]
    [DataRow("printf derived > \"${10}\"")]
    [DataRow("""echo '{"t":0,"event":"configuration","board":"east","firmware":"Wayside.Firmware","bytes":7}'""")]
    public void Needs_both_the_configuration_and_its_report(string behaviour)
    {
        rig.Behave("configure", behaviour);

        AssertStoppedAt("configure", rig.Flash(), "no configuration");
    }

    [TestMethod]
    public void Refuses_an_unknown_firmware()
    {
        rig.Behave("configure", StandIns.Configure("Other.Firmware"));

        AssertStoppedAt("configure", rig.Flash(), "known firmware");
    }

    [TestMethod]
    public void Never_deploys_the_image_of_an_earlier_build()
    {
        rig.Write("checkout/artifacts/firmware/Wayside.Firmware.bin", "old");
        rig.Behave("build", "exit 0");

        AssertStoppedAt("build", rig.Flash(), "did not produce");
    }

    [TestMethod]
    [DataRow("")]
    [DataRow(@"Deploying file wayside.cfg to I:\wayside.cfg...")]
    [DataRow(@"Deleting file I:\wayside.cfg...OK")]
    public void An_unconfirmed_copy_fails_although_nanoff_exits_with_zero(string output)
    {
        rig.Behave("copy", $"printf '%s' '{output}'");

        AssertStoppedAt("copy", rig.Flash(), "did not confirm");
    }

    private void AssertStoppedAt(string step, ScriptResult result, string explanation, int exitCode = 1)
    {
        Assert.AreEqual(exitCode, result.ExitCode, result.Output);
        Assert.Contains(explanation, result.Output);
        Assert.DoesNotContain("Flashed east", result.Output);
        CollectionAssert.AreEqual(StandIns.Steps[..(Array.IndexOf(StandIns.Steps, step) + 1)], rig.StepsRun);
        Assert.IsEmpty(Directory.GetFileSystemEntries(rig.PathOf("temp")));
    }
}
