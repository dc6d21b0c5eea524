namespace nanoFramework.Runtime.Native
{
    public static class GC
    {
        /// <summary>Returns the bytes that are free afterwards.</summary>
        public static uint Run(bool compactHeap)
        {
            Wayside.Bench.Packages.Hardware.Current.Collect();
            return (uint)Wayside.Bench.Packages.Hardware.Current.FreeBytes();
        }
    }
}
