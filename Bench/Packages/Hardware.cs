using System;

namespace Wayside.Bench.Packages
{
    public delegate void EdgeHandler(bool rising);

    /// <summary>What lies under the packages where a board has native code: the virtual ESP32, or a recorded trace.</summary>
    public abstract class Hardware
    {
        [ThreadStatic]
        private static Hardware _current;

        public static Hardware Current
        {
            get => _current;
            set => _current = value;
        }

        /// <summary>Told of each yield, before its events are delivered.</summary>
        public virtual void Yield()
        {
        }

        public abstract long Microseconds();

        public abstract void Collect();

        /// <summary>Restarts the chip, and keeps its drive.</summary>
        public virtual void Reboot() => throw new NotSupportedException();

        public abstract void SetPinFunction(int gpio, int function);

        public abstract void OpenPin(int gpio, bool output);

        public abstract void Toggle(int gpio);

        public abstract void Write(int gpio, bool high);

        public abstract void Listen(int gpio, EdgeHandler handler);

        public abstract void OpenAdc(int channel);

        public abstract int ReadAdc(int channel);

        /// <summary>Returns false if the pin has no PWM function.</summary>
        public abstract bool OpenPwm(int gpio);

        /// <summary>A duty of zero, in parts of 10000, is a stopped channel.</summary>
        public abstract void SetPwm(int gpio, int hertz, int duty);

        public abstract void StartCounter(int gpio);

        public abstract long ReadCounter(int gpio);

        public abstract void OpenSerial(int port, int baud, int stopBits);

        public abstract void SetSerialThreshold(int port, int bytes);

        public abstract int SerialWaiting(int port);

        public abstract int ReadSerial(int port, byte[] buffer, int offset, int count);

        public abstract void WriteSerial(int port, byte[] buffer, int offset, int count);

        public abstract bool FileExists(string path);

        public abstract byte[] ReadFile(string path);

        public abstract void WriteFile(string path, byte[] bytes);
    }
}
