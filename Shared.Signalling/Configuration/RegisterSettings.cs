using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Configuration
{
    /// <summary>A chain of shift registers whose solid-state outputs stand in for every relay but the check relay.</summary>
    public sealed class RegisterSettings : Settings
    {
        public const int MostOutputs = 24;
        public const int OutputsPerChip = 8;

        public int Outputs = 1;
        public int DataPin;
        public int ClockPin;
        public int LatchPin;

        /// <summary>The ADC pin and multiplexer address that read the far end of the chain.</summary>
        public int EchoPin;
        public int EchoAddress;

        /// <summary>The length of the chain, which is of whole chips.</summary>
        public int Stages => (Outputs + OutputsPerChip - 1) / OutputsPerChip * OutputsPerChip;

        public override void Transfer(SettingsCodec codec)
        {
            Outputs = codec.Number(Outputs, 1, MostOutputs);
            DataPin = codec.Pin(DataPin);
            ClockPin = codec.Pin(ClockPin);
            LatchPin = codec.Pin(LatchPin);
            EchoPin = codec.Pin(EchoPin);
            EchoAddress = codec.Number(EchoAddress, 0, (1 << InputSettings.AddressLines) - 1);
            codec.Require(DataPin >= 0 && ClockPin >= 0 && LatchPin >= 0);
        }
    }
}
