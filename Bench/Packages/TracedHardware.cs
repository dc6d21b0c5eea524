namespace Wayside.Bench.Packages
{
    /// <summary>
    /// Records every call that the firmware makes to its hardware, or with no hardware under it plays such a recording
    /// back: the same inputs at the same calls, and an exception at the first output that differs.
    /// </summary>
    public sealed class TracedHardware : Hardware
    {
        // An edge is recorded as this, plus the number of yields since the last call.
        private const int EdgeMark = 64;

        private readonly Tape _tape;
        private readonly Hardware _real;
        private EdgeHandler _handler;
        private long _clock;
        private int _yields;
        private bool _delivering;

        public TracedHardware(Tape tape, Hardware real)
        {
            _tape = tape;
            _real = real;
        }

        private enum Call
        {
            Clock, Collect, Function, OpenPin, Toggle, Write, Listen, OpenAdc, ReadAdc, OpenPwm, SetPwm, StartCounter, ReadCounter,
            OpenSerial, Threshold, Waiting, ReadSerial, WriteSerial, Exists, ReadFile, WriteFile, Reboot,
            FreeBytes, StopListening, OpenRmt, SendRmt, OpenI2s, ReadI2s, CounterReadAt,
        }

        public override void Yield()
        {
            // An edge may have been delivered just before, at the end of the thread's time slice.
            DeliverRecorded();
            _yields++;
            DeliverRecorded();
        }

        public override long Microseconds()
        {
            Announce(Call.Clock);
            return _clock += _tape.Carry(_real == null ? 0 : _real.Microseconds() - _clock);
        }

        public override void Collect() => Begin(Call.Collect, 0)?.Collect();

        public override int FreeBytes() => (int)_tape.Carry(Begin(Call.FreeBytes, 0) == null ? 0 : _real.FreeBytes());

        public override void Reboot() => Begin(Call.Reboot, 0)?.Reboot();

        public override void SetPinFunction(int gpio, int function) => Begin(Call.Function, (function << 6) | gpio)?.SetPinFunction(gpio, function);

        public override void OpenPin(int gpio, bool output) => Begin(Call.OpenPin, (gpio << 1) | (output ? 1 : 0))?.OpenPin(gpio, output);

        public override void Toggle(int gpio) => Begin(Call.Toggle, gpio)?.Toggle(gpio);

        public override void Write(int gpio, bool high) => Begin(Call.Write, (gpio << 1) | (high ? 1 : 0))?.Write(gpio, high);

        public override void Listen(int gpio, EdgeHandler handler)
        {
            _handler = handler;
            Begin(Call.Listen, gpio)?.Listen(gpio, Deliver);
        }

        public override void StopListening(int gpio) => Begin(Call.StopListening, gpio)?.StopListening(gpio);

        public override void OpenRmt(int gpio, int clockDivider) => Begin(Call.OpenRmt, (clockDivider << 6) | gpio)?.OpenRmt(gpio, clockDivider);

        public override void SendRmt(int gpio, byte[] items)
        {
            Begin(Call.SendRmt, gpio)?.SendRmt(gpio, items);
            Agree(items, 0, items.Length);
        }

        public override void OpenI2s(int hertz, int bufferBytes)
        {
            Begin(Call.OpenI2s, hertz)?.OpenI2s(hertz, bufferBytes);
            _tape.Agree(bufferBytes);
        }

        public override void ReadI2s(byte[] buffer, int offset, int count)
        {
            Begin(Call.ReadI2s, count)?.ReadI2s(buffer, offset, count);
            Carry(buffer, offset, count);
        }

        public override void OpenAdc(int channel) => Begin(Call.OpenAdc, channel)?.OpenAdc(channel);

        public override int ReadAdc(int channel) => (int)_tape.Carry(Begin(Call.ReadAdc, channel) == null ? 0 : _real.ReadAdc(channel));

        public override bool OpenPwm(int gpio) => Carry(Begin(Call.OpenPwm, gpio) != null && _real.OpenPwm(gpio));

        public override void SetPwm(int gpio, int hertz, int duty)
        {
            Begin(Call.SetPwm, (duty << 6) | gpio)?.SetPwm(gpio, hertz, duty);
            _tape.Agree(hertz);
        }

        public override void StartCounter(int gpio) => Begin(Call.StartCounter, gpio)?.StartCounter(gpio);

        public override long ReadCounter(int gpio) => _tape.Carry(Begin(Call.ReadCounter, gpio) == null ? 0 : _real.ReadCounter(gpio));

        public override long CounterReadAt(int gpio) => _tape.Carry(Begin(Call.CounterReadAt, gpio) == null ? 0 : _real.CounterReadAt(gpio));

        public override void OpenSerial(int port, int baud, int stopBits) => Begin(Call.OpenSerial, (baud << 4) | (stopBits << 2) | port)?.OpenSerial(port, baud, stopBits);

        public override void OpenSerial(int port, int baud, int stopBits, int bufferBytes) =>
            Begin(Call.OpenSerial, (baud << 4) | (stopBits << 2) | port)?.OpenSerial(port, baud, stopBits, bufferBytes);

        public override void SetSerialThreshold(int port, int bytes) => Begin(Call.Threshold, bytes)?.SetSerialThreshold(port, bytes);

        public override int SerialWaiting(int port) => (int)_tape.Carry(Begin(Call.Waiting, port) == null ? 0 : _real.SerialWaiting(port));

        public override int ReadSerial(int port, byte[] buffer, int offset, int count)
        {
            int read = (int)_tape.Carry(Begin(Call.ReadSerial, port) == null ? 0 : _real.ReadSerial(port, buffer, offset, count));
            Carry(buffer, offset, read);
            return read;
        }

        public override void WriteSerial(int port, byte[] buffer, int offset, int count)
        {
            Begin(Call.WriteSerial, port)?.WriteSerial(port, buffer, offset, count);
            Agree(buffer, offset, count);
        }

        public override bool FileExists(string path) => Carry(Begin(Call.Exists, path.Length) != null && _real.FileExists(path));

        public override byte[] ReadFile(string path)
        {
            byte[] bytes = Begin(Call.ReadFile, path.Length)?.ReadFile(path);
            int length = (int)_tape.Carry(bytes == null ? 0 : bytes.Length);
            bytes ??= new byte[length];
            Carry(bytes, 0, length);
            return bytes;
        }

        public override void WriteFile(string path, byte[] bytes)
        {
            Begin(Call.WriteFile, path.Length)?.WriteFile(path, bytes);
            Agree(bytes, 0, bytes.Length);
        }

        private Hardware Begin(Call call, int argument)
        {
            Announce(call);
            _tape.Agree(argument);
            return _real;
        }

        private void Announce(Call call)
        {
            DeliverRecorded();
            _tape.Agree((int)call);
            _yields = _delivering ? _yields : 0;
        }

        private void DeliverRecorded()
        {
            while (!_delivering && _tape.NextIs(EdgeMark + _yields))
            {
                Deliver(false);
            }
        }

        private void Deliver(bool rising)
        {
            _tape.Agree(EdgeMark + _yields);
            _delivering = true;
            _handler(Carry(rising));
            _delivering = false;
        }

        private bool Carry(bool flag) => _tape.Carry(flag ? 1 : 0) == 1;

        private void Carry(byte[] bytes, int offset, int count)
        {
            for (int index = offset; index < offset + count; index++)
            {
                int value = bytes[index];
                bytes[index] = (byte)_tape.Carry(value);
            }
        }

        private void Agree(byte[] bytes, int offset, int count)
        {
            _tape.Agree(count);
            for (int index = offset; index < offset + count; index++)
            {
                _tape.Agree(bytes[index]);
            }
        }
    }
}
