using System;
using System.Device.Adc;
using System.Device.Gpio;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;

namespace Wayside.Esp32.Reporting
{
    /// <summary>
    /// Times the interpreter at boot and prints lines of "cost NAME NANOSECONDS", which the bench can load. Tight loops are
    /// the best case, so the board's own timetable does not rest on these.
    /// </summary>
    internal sealed class CostProbe
    {
        private const int Passes = 100;
        private const int HardwarePasses = 8;

        // What the compiler makes of the loops below in a Release build. They serve only to print the bench's two rows.
        private const int EmptyPassInstructions = 7;
        private const int CallInstructions = 3;

        private readonly Costs _costs;
        private AdcChannel _channel;
        private GpioPin _pin;
        private int _overheadNanoseconds;
        private long _now;

        public CostProbe(Costs costs) => _costs = costs;

        private delegate void Loop(int passes);

        /// <summary>Either argument may be null; its rows are then left out.</summary>
        public void Print(AdcChannel channel, GpioPin harmlessOutput)
        {
            _channel = channel;
            _pin = harmlessOutput;
            _overheadNanoseconds = Time(Empty, 0);
            _costs.Pass = Positive(Time(Empty, Passes) / Passes);
            _costs.Instruction = Print("instruction", _costs.Pass / EmptyPassInstructions);
            _costs.Call = Print("call", (Time(Calls, Passes) / Passes) - _costs.Pass - _costs.Instruction);
            _costs.Clock = PrintEach("clock", Clocks);
            _costs.Yield = Print("yield", Each(Yields) - _costs.Call);
            if (channel != null)
            {
                _costs.Adc = PrintEach("adc", Conversions);
            }

            if (harmlessOutput != null)
            {
                PrintEach("toggle", Toggles);
                PrintEach("gpio-write", Writes);
            }

            string heading = "costs are in nanoseconds, as timed by this board";
            long started = (long)HighResTimer.GetCurrent();
            Console.WriteLine(heading);
            int microseconds = Since(started);
            Print("console-character", ((microseconds * 1_000) - _overheadNanoseconds) / (heading.Length + 2));
            _costs.Collection = Print("collection", Time(Collections, 1));
        }

        private int Since(long started)
        {
            _now = (long)HighResTimer.GetCurrent();
            return (int)(_now - started);
        }

        private static int Positive(int nanoseconds) => nanoseconds < 1 ? 1 : nanoseconds;

        private static void Nothing()
        {
            // Only the call is timed.
        }

        private static void Empty(int passes)
        {
            for (; passes > 0; passes--)
            {
                // Only the loop is timed.
            }
        }

        private static void Calls(int passes)
        {
            for (; passes > 0; passes--)
            {
                Nothing();
            }
        }

        private static void Clocks(int passes)
        {
            for (; passes > 0; passes--)
            {
                HighResTimer.GetCurrent();
            }
        }

        private static void Yields(int passes)
        {
            for (; passes > 0; passes--)
            {
                Thread.Sleep(0);
            }
        }

        private static void Collections(int passes)
        {
            for (; passes > 0; passes--)
            {
                nanoFramework.Runtime.Native.GC.Run(false);
            }
        }

        private void Conversions(int passes)
        {
            for (AdcChannel channel = _channel; passes > 0; passes--)
            {
                channel.ReadValue();
            }
        }

        private void Toggles(int passes)
        {
            for (GpioPin pin = _pin; passes > 0; passes--)
            {
                pin.Toggle();
            }
        }

        private void Writes(int passes)
        {
            PinValue low = PinValue.Low;
            for (GpioPin pin = _pin; passes > 0; passes--)
            {
                pin.Write(low);
            }
        }

        private int PrintEach(string name, Loop loop) => Print(name, Each(loop));

        private int Each(Loop loop) =>
            (Time(loop, HardwarePasses) / HardwarePasses) - _costs.Pass - (CallInstructions * _costs.Instruction);

        private int Print(string name, int nanoseconds)
        {
            int cost = Positive(nanoseconds);
            _costs.Add("cost " + name, cost);
            Console.WriteLine("cost " + name + " " + cost.ToString());
            return cost;
        }

        // The middle one of three, because the operating system may interrupt any one.
        private int Time(Loop loop, int passes)
        {
            long first = Once(loop, passes);
            long second = Once(loop, passes);
            long third = Once(loop, passes);
            long lower = first < second ? first : second;
            long higher = first + second - lower;
            return (int)((third < lower ? lower : third > higher ? higher : third) * 1_000) - _overheadNanoseconds;
        }

        private long Once(Loop loop, int passes)
        {
            long started = (long)HighResTimer.GetCurrent();
            loop(passes);
            return Since(started);
        }
    }
}
