namespace Wayside.Signalling.Lineside
{
    /// <summary>A signal, a set of points or a two-way stretch: something that reads the facts and works outputs.</summary>
    public abstract class Appliance
    {
        /// <summary>The facts that it adds to what the board knows.</summary>
        internal long Gives;

        /// <summary>The relays that it holds up.</summary>
        internal int Outputs;

        /// <summary>When it must be updated although no fact has changed.</summary>
        internal long Due = long.MaxValue;

        internal abstract void Update(long now, long facts, Orders orders);
    }
}
