using Native = Wayside.Bench.Packages.Hardware;

namespace nanoFramework.Hardware.Esp32
{
    /// <summary>The kind of device, its number and the pin's role, a byte each.</summary>
    public enum DeviceFunction
    {
        COM2_TX = 0x30200,
        COM2_RX = 0x30201,
        COM2_RTS = 0x30202,
        COM3_TX = 0x30300,
        COM3_RX = 0x30301,
        COM3_RTS = 0x30302,
        PWM1 = 0x40100,
        PWM3 = 0x40300,
        PWM5 = 0x40500,
        PWM7 = 0x40700,
        I2S1_MCK = 0x60100,
        I2S1_BCK = 0x60101,
        I2S1_WS = 0x60102,
        I2S1_MDATA_IN = 0x60104,
    }

    public class Configuration
    {
        public static void SetPinFunction(int pin, DeviceFunction value) => Native.Current.SetPinFunction(pin, (int)value);
    }

    public class HighResTimer
    {
        public static ulong GetCurrent() => (ulong)Native.Current.Microseconds();
    }
}
