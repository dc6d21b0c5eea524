using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>
/// One output's word that one place is clear. The time allowed runs from the train's entry and from nothing else. So a relay
/// that was already picking up may close as the train comes in, but one that closes later under the train is wrong at once.
/// </summary>
internal sealed class ClearClaim(string output, Occupation place, Action<long, string, string> lied)
{
    private bool _lying;

    public Occupation Place => place;

    /// <summary>Each unbroken lie counts once.</summary>
    public void Judge(long now, bool saysClear, long allowed)
    {
        bool lying = saysClear && place.HeldLongerThan(allowed, now);
        if (lying && !_lying)
        {
            lied(now, output, place.Name);
        }

        _lying = lying;
    }

    /// <summary>For how long the train has been there by the end of this tick.</summary>
    public long Exposure(long now) => place.Since == Time.Never ? 0 : now + World.Tick - place.Since;
}
