using Wayside.Bench.Instruments;
using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Instruments.Rig;
using Wayside.Bench.Instruments.Sound;
using Wayside.Bench.Railway;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Instruments;

[TestClass]
public sealed class SoundCardTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly TestPlan _plan = PlanReader.Load(Plans.Shipped("cab-signal"));

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    public async Task The_plan_passes_from_consumer_line_level_to_2_volts_and_fails_on_a_muted_card()
    {
        TestPlan brief = _plan with { Steps = [_plan.Steps[0] with { WithinSeconds = 5 }] };
        (TestPlan Plan, double Volts)[] cases = [(_plan, 0.447), (_plan, -2.83), (brief, 0.01)];
        PlanResult[] results = await Task.WhenAll(cases.Select(run => Plans.Start(() => Run(run.Plan, new VirtualSoundCard { FullScaleVolts = run.Volts }))));

        Assert.AreEqual(
            "True True False",
            string.Join(' ', results.Select(result => result.Passed)),
            string.Concat(results.SelectMany(result => result.Steps).Select(step => step.Problem)));
    }

    [TestMethod]
    public void The_virtual_card_passes_no_steady_level()
    {
        byte[] wav = [.. new byte[24], .. BitConverter.GetBytes(48_000), .. new byte[16], .. Enumerable.Repeat((byte)0x40, 4 * 48_000)];
        VirtualSoundCard card = new();
        card.Start(wav, CancellationToken.None);
        card.Serve(0);

        Assert.AreEqual(1.32 + 0.708, card.Channels[1].VoltsAt(0), 0.005);
        Assert.AreEqual(1.32, card.Channels[1].VoltsAt(Time.FromSeconds(0.9)), 0.005);
    }

    [TestMethod]
    public void The_player_gets_the_files_name_as_one_argument_and_is_ended()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Inconclusive("The stand-in for a player is a script.");
            return;
        }

        string script = _folder.Write("player", "#!/bin/sh\ncp \"$1\" \"$0.part\" && mv \"$0.part\" \"$0.heard\"\nexec sleep 60\n");
        File.SetUnixFileMode(script, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        SystemPlayer player = new(script, _folder.PathOf("a b; $c.wav"));
        player.Start([1, 2, 3], CancellationToken.None);
        SpinWait.SpinUntil(() => File.Exists(script + ".heard"), TimeSpan.FromSeconds(20));
        player.Silence();

        Assert.AreEqual("010203", Convert.ToHexString(File.ReadAllBytes(script + ".heard")));
    }

    [TestMethod]
    public void A_player_that_is_missing_or_ends_early_is_an_error()
    {
        string Problem(string program) => Assert.ThrowsExactly<EquipmentException>(() =>
        {
            SystemPlayer player = new(program, _folder.PathOf("cab.wav"));

            // On a busy computer a player may be ended before it has had time to fail.
            for (int tries = 0; tries < 20; tries++)
            {
                player.Start([], CancellationToken.None);
                player.Silence();
            }
        }).Message;

        Assert.Contains("cannot be started", Problem(_folder.PathOf("no-such-player")));
        Assert.Contains("ended early, with status 1", Problem(Needs.Program("false")));
    }

    [TestMethod]
    public void With_no_player_the_user_is_given_a_file_that_outlasts_the_step()
    {
        List<string> said = [];
        SoundCardGenerator generator = new(_plan, new PromptedPlayer(new StringReader("\n"), said.Add, _folder.Root));
        generator.Play(_plan.Steps[0].Channels, CancellationToken.None);
        generator.SwitchOff();

        Assert.Contains("cab-1.wav", said[0]);
        Assert.AreEqual("Stop the player now.", said[^1]);
        Assert.IsGreaterThan(11 * 48_000 * 4, new FileInfo(_folder.PathOf("cab-1.wav")).Length);
    }

    private static PlanResult Run(TestPlan plan, VirtualSoundCard card)
    {
        using VirtualRig rig = new(plan, card);
        return new PlanRunner(plan, new SoundCardGenerator(plan, card), rig.Connection).Run(CancellationToken.None);
    }
}
