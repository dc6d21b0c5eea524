namespace Wayside.Bench.Railway.Outputs;

/// <summary>One of a board's outputs, before the check relay: a relay's contact or a transistor.</summary>
public interface ISwitch
{
    /// <summary>It opens and stays open.</summary>
    bool Dead { get; set; }

    /// <summary>It sticks the next time that it is closed.</summary>
    void Weld(bool welded);

    /// <summary>Whether it is closed.</summary>
    bool IsUp(long at);
}
