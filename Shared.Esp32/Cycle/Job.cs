namespace Wayside.Esp32.Cycle
{
    /// <summary>One stage of the cycle. It works in short runs, so that it fits between those of the pacer.</summary>
    public abstract class Job
    {
        /// <summary>Whether it is so short that the next job may start in the same step.</summary>
        public bool Brief;

        /// <summary>Does a little work. Returns true when the job is done for this cycle.</summary>
        public abstract bool Run(long now);
    }
}
