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

        /// <summary>What is left of the managed heap.</summary>
        public virtual int FreeBytes() => 0;

        /// <summary>Restarts the chip, and keeps its drive.</summary>
        public virtual void Reboot() => throw new NotSupportedException();

        public abstract void SetPinFunction(int gpio, int function);

        public abstract void OpenPin(int gpio, bool output);

        public abstract void Toggle(int gpio);

        public abstract void Write(int gpio, bool high);

        public abstract void Listen(int gpio, EdgeHandler handler);

        public virtual void StopListening(int gpio)
        {
        }

        /// <summary>A channel with no carrier and no loop, which idles low.</summary>
        public virtual void OpenRmt(int gpio, int clockDivider) => throw new NotSupportedException();

        /// <summary>Starts a burst, and does not wait for its end.</summary>
        public virtual void SendRmt(int gpio, byte[] items) => throw new NotSupportedException();

        /// <summary>Bus 1 as a master that receives 16-bit stereo.</summary>
        public virtual void OpenI2s(int hertz, int bufferBytes) => throw new NotSupportedException();

        public virtual void ReadI2s(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public abstract void OpenAdc(int channel);

        public abstract int ReadAdc(int channel);

        /// <summary>Returns false if the pin has no PWM function.</summary>
        public abstract bool OpenPwm(int gpio);

        /// <summary>A duty of zero, in parts of 10000, is a stopped channel.</summary>
        public abstract void SetPwm(int gpio, int hertz, int duty);

        public abstract void StartCounter(int gpio);

        public abstract long ReadCounter(int gpio);

        /// <summary>The microsecond clock at the last <see cref="ReadCounter"/>.</summary>
        public virtual long CounterReadAt(int gpio) => Microseconds();

        public abstract void OpenSerial(int port, int baud, int stopBits);

        public virtual void OpenSerial(int port, int baud, int stopBits, int bufferBytes) => OpenSerial(port, baud, stopBits);

        public abstract void SetSerialThreshold(int port, int bytes);

        public abstract int SerialWaiting(int port);

        public abstract int ReadSerial(int port, byte[] buffer, int offset, int count);

        public abstract void WriteSerial(int port, byte[] buffer, int offset, int count);

        public abstract bool FileExists(string path);

        public abstract byte[] ReadFile(string path);

        public abstract void WriteFile(string path, byte[] bytes);
    }
}
