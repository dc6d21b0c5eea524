namespace Wayside.Bench.Simulation.Wiring;

/// <summary>The wire from an output pin. It has a pull-down resistor, so a floating pin is low.</summary>
public sealed class OutputLine
{
    private bool _driven;
    private double _drivenHertz;
    private bool? _stuck;
    private OutputLine? _joined;

    public event Action<long>? Changed;

    /// <summary>The pin's own changes of level, whatever a fault makes of them.</summary>
    internal event Action<long, bool>? Driven;

    /// <summary>The bytes that the pin's serial port writes, whatever a fault makes of them.</summary>
    internal event Action<long, byte[]>? Written;

    /// <summary>The bytes that get along the wire.</summary>
    internal event Action<long, byte[]>? Carried;

    public bool High { get; private set; }

    /// <summary>The frequency of the PWM carrier on the wire, or 0.</summary>
    public double Hertz { get; private set; }

    public bool IsStuck => _stuck is not null;

    /// <summary>What the pin is set to.</summary>
    public double Duty { get; private set; }

    /// <summary>The share of the time for which the wire is high.</summary>
    public double MeanLevel => _stuck is { } level ? (level ? 1 : 0) : OwnLevel * (_joined?.OwnLevel ?? 1);

    /// <summary>A serial port's pin, which rests high.</summary>
    internal bool IsSerial { get; set; }

    internal FrozenFrames? Damage { get; set; }

    private double OwnLevel => Duty > 0 ? Duty : _driven || IsSerial ? 1 : 0;

    public void Stick(long at, bool? level)
    {
        _stuck = level;
        Update(at, false);
    }

    /// <summary>Shorts it to another output, or with null parts them. The pin that is low wins.</summary>
    internal void Join(long at, OutputLine? other)
    {
        _joined = other;
        Update(at, false);
    }

    internal void Drive(long at, bool high)
    {
        if (high != _driven)
        {
            _driven = high;
            Driven?.Invoke(at, high);
        }

        Update(at, false);
        _joined?.Update(at, false);
    }

    internal void DriveCarrier(long at, double hertz, double duty)
    {
        bool newDuty = duty != Duty;
        (_drivenHertz, Duty) = (hertz, duty);
        Update(at, newDuty);
        _joined?.Update(at, newDuty && _joined.OwnLevel > 0);
    }

    internal void Write(long at, ReadOnlySpan<byte> bytes)
    {
        Written?.Invoke(at, bytes.ToArray());
        if (Carried is not null && !IsStuck && _joined is null)
        {
            byte[] carried = bytes.ToArray();
            Damage?.Damage(carried);
            Carried(at, carried);
        }
    }

    private void Update(long at, bool changed)
    {
        (bool high, double hertz) = _stuck is { } level ? (level, 0) : _joined is null ? (_driven, _drivenHertz) : JoinedTo(_joined);
        if (changed || high != High || hertz != Hertz)
        {
            (High, Hertz) = (high, hertz);
            Changed?.Invoke(at);
        }
    }

    private (bool High, double Hertz) JoinedTo(OutputLine other) =>
        OwnLevel == 0 || other.OwnLevel == 0 ? (false, 0)
        : _drivenHertz > 0 ? (false, _drivenHertz)
        : (other._drivenHertz == 0, other._drivenHertz);
}
