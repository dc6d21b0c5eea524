using System.CommandLine;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Instruments.Rig;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Instruments.Sound;

namespace Wayside.Bench.Cli.Commands;

/// <summary>The options of hil that say what plays a plan, and the equipment that they stand for.</summary>
internal sealed class GeneratorOptions
{
    private readonly Option<GeneratorKind?> _kind = new("--generator")
    {
        Description = "A DG1000Z, an SDG1000X, a 33500B, an FY6900, a JDS6600, or for the cab signal a sound card.",
        HelpName = "rigol|siglent|keysight|fy6900|jds6600|sound-card",
    };

    private readonly Option<string> _address = new("--address") { Description = "The generator's address on the network.", HelpName = "HOST[:PORT]" };
    private readonly Option<string> _port = new("--generator-port") { Description = "The USB serial port of an FY6900 or a JDS6600.", HelpName = "DEVICE" };
    private readonly Option<int?> _slot = new("--slot") { Description = "Let tables overwrite this stored waveform of an FY6900, and the next.", HelpName = "N" };
    private readonly Option<string> _player = new("--player") { Description = "The program that plays a WAV file on the sound card.", HelpName = "PROGRAM" };
    private readonly Option<double> _timeout = new("--timeout")
    {
        Description = "How long the generator may take to answer.",
        HelpName = "SECONDS",
        DefaultValueFactory = _ => 10,
    };

    public Option[] All => [_kind, _address, _port, _slot, _player, _timeout];

    public GeneratorKind? Kind(Invocation invocation) => invocation.Get(_kind);

    /// <summary>Whether an address, a port or a player has been named.</summary>
    public bool IsConnected(Invocation invocation) => invocation.Has(_address) || invocation.Has(_port) || invocation.Has(_player);

    /// <summary>What is wrong with the options for a plan that needs a generator, or null.</summary>
    public string? Problem(Invocation invocation, TestPlan plan, bool simulated, bool manual)
    {
        GeneratorKind? kind = Kind(invocation);
        bool serial = kind is GeneratorKind.Fy6900 or GeneratorKind.Jds6600;
        bool sound = kind is GeneratorKind.SoundCard;
        int ways = new[] { simulated, manual, IsConnected(invocation) }.Count(chosen => chosen);
        return ways > 1 || (ways == 0 && !sound) ? "choose one of --address or --generator-port (with --generator), --generator sound-card, --manual and --virtual."
            : invocation.Has(_address) && (kind is null || serial || sound) ? "--address needs --generator rigol, siglent or keysight."
            : invocation.Has(_port) && !serial ? "--generator-port needs --generator fy6900 or jds6600."
            : invocation.Has(_player) && !sound ? "--player needs --generator sound-card."
            : invocation.Has(_slot) && kind != GeneratorKind.Fy6900 ? "--slot needs --generator fy6900."
            : invocation.Has(_port) && Uploads(invocation, plan) && !invocation.Has(_slot)
                ? $"this plan overwrites two of the FY6900's stored waveforms. Name the first that you can spare, as in --slot {Fy6900Generator.HighestSlot}."
            : null;
    }

    public IEnumerable<string> Wiring(Invocation invocation, TestPlan plan) =>
        Kind(invocation) == GeneratorKind.SoundCard ? WiringText.WithSoundCard(plan)
        : Uploads(invocation, plan) && invocation.Has(_slot)
            ? [.. WiringText.Of(plan), $"The run overwrites the FY6900's stored waveforms {Slot(invocation)} and {Slot(invocation) + 1}."]
        : WiringText.Of(plan);

    public PlanResult RunVirtual(Invocation invocation, TestPlan plan, Func<IGenerator?, BoardConnection, PlanResult> run)
    {
        GeneratorKind kind = plan.IsByHand ? GeneratorKind.Rigol : Kind(invocation) ?? GeneratorKind.Rigol;
        if (kind == GeneratorKind.SoundCard)
        {
            VirtualSoundCard card = new();
            using VirtualRig soundRig = new(plan, card);
            return run(new SoundCardGenerator(plan, card), soundRig.Connection);
        }

        if (kind is GeneratorKind.Fy6900 or GeneratorKind.Jds6600)
        {
            using VirtualCable cable = VirtualCable.Open(SerialLine.GeneratorBaud);
            using VirtualRig serialRig = new(plan, kind == GeneratorKind.Fy6900 ? new VirtualFy6900(cable.BoardEnd) : new VirtualJds6600(cable.BoardEnd));
            return run(OnSerial(invocation, cable.HostEnd), serialRig.Connection);
        }

        using VirtualRig rig = new(plan, (Maker)kind);
        using ScpiGenerator? generator = plan.IsByHand ? null : new((Maker)kind, rig.Server.Address, Timeout(invocation));
        return run(generator, rig.Connection);
    }

    public PlanResult RunReal(Invocation invocation, TestPlan plan, bool manual, Func<IGenerator, PlanResult> run)
    {
        void Say(string line) => invocation.Errors.Line(line);
        if (invocation.Get(_address) is { } address)
        {
            Maker maker = (Maker)Kind(invocation)!.Value;
            using ScpiGenerator remote = new(maker, ScpiGenerator.Address(maker, address), Timeout(invocation));
            return run(remote);
        }

        if (invocation.Get(_port) is { } device)
        {
            using SerialLine port = SerialLine.ToGenerator(device);
            return run(OnSerial(invocation, port));
        }

        if (Kind(invocation) != GeneratorKind.SoundCard)
        {
            return run(new ManualGenerator(Console.In, Say, Path.Combine("artifacts", "tables")));
        }

        string folder = Path.Combine("artifacts", "sound");
        string? program = manual ? null : invocation.Get(_player) ?? SystemPlayer.Find();
        IPlayer player = program is null ? new PromptedPlayer(Console.In, Say, folder) : new SystemPlayer(program, Path.Combine(folder, "cab.wav"));
        return run(new SoundCardGenerator(plan, player));
    }

    private bool Uploads(Invocation invocation, TestPlan plan) => Kind(invocation) == GeneratorKind.Fy6900 && GeneratorFit.HasTables(plan);

    private int Slot(Invocation invocation) => invocation.InRange(_slot, 1, Fy6900Generator.HighestSlot) ?? Fy6900Generator.HighestSlot;

    private TimeSpan Timeout(Invocation invocation) => TimeSpan.FromSeconds(invocation.InRange(_timeout, 0.1, 600));

    private SerialGenerator OnSerial(Invocation invocation, IByteLine line) => Kind(invocation) == GeneratorKind.Fy6900
        ? new Fy6900Generator(line, Slot(invocation), Timeout(invocation))
        : new Jds6600Generator(line, Timeout(invocation));
}
