using System;
using nanoFramework.Runtime.Native;
using Wayside.Signalling.Configuration;

namespace Wayside.Esp32.Storage
{
    /// <summary>
    /// Turns Wi-Fi off, whose task would pre-empt the interpreter. The runtime starts it before Main, as two files on the
    /// internal drive say. Changing one byte of each does what System.Net's SaveConfiguration would, without that
    /// package's tables on the heap.
    /// </summary>
    internal static class WiFi
    {
        // The runtime's HAL_Configuration_Wireless80211 and HAL_Configuration_WirelessAP, which are packed.
        private const string StationPath = "I:\\con_WN1_0.sys";
        private const string AccessPointPath = "I:\\con_AP1_0.sys";
        private const int StationBytes = 108;
        private const int AccessPointBytes = 110;
        private const int OptionsIndex = 107;
        private const byte Disable = 1;
        private const byte Enable = 2;

        /// <summary>Restarts the board if Wi-Fi was on, which is once in its life. A stored network's name and key stay.</summary>
        public static void SwitchOff()
        {
            bool station = SwitchOff(StationPath, StationBytes);
            bool accessPoint = SwitchOff(AccessPointPath, AccessPointBytes);
            if (station || accessPoint)
            {
                Console.WriteLine("wifi switched-off");
                Power.RebootDevice();
            }
        }

        // True only for a change that has been read back, so that a drive which keeps nothing cannot cause endless restarts.
        private static bool SwitchOff(string path, int length)
        {
            try
            {
                byte[] bytes = InternalDrive.Read(path);
                if (bytes == null || IsOff(bytes, length))
                {
                    return false;
                }

                if (bytes.Length == length)
                {
                    bytes[OptionsIndex] = Disable;
                    if (InternalDrive.Write(path, bytes) && IsOff(InternalDrive.Read(path), length))
                    {
                        return true;
                    }
                }

                Console.WriteLine("wifi may-be-on: " + path + " could not be changed");
            }
            catch (ConfigurationException error)
            {
                Console.WriteLine("wifi may-be-on: " + path + " is " + error.Message);
            }

            return false;
        }

        private static bool IsOff(byte[] bytes, int length) =>
            bytes != null && bytes.Length == length && (bytes[OptionsIndex] & Enable) == 0;
    }
}
