namespace Wayside.Esp32.Cycle
{
    // Members that earlier programs may call, and that the firmware does not use.
    public sealed partial class Costs
    {
        public int Microseconds(int calls, int instructions) => (int)((((long)calls * Call) + ((long)instructions * Instruction)) / 1000);
    }
}
