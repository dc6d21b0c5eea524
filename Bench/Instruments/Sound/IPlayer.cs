namespace Wayside.Bench.Instruments.Sound;

/// <summary>Plays a WAV file through a sound card. Its methods throw <see cref="EquipmentException"/>.</summary>
public interface IPlayer
{
    string Name { get; }

    /// <summary>Returns once the sound has begun.</summary>
    void Start(byte[] wav, CancellationToken cancellation);

    /// <summary>Ends the sound, if there is any.</summary>
    void Silence();
}
