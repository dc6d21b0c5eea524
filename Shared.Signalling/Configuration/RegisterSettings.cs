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

        /// <summary>Each output's stage, counted from the first chip's first. Null if output n is stage n.</summary>
        public int[] OutputStages;

        /// <summary>The length of the chain, which ends with the last chip that has an output.</summary>
        public int Stages => (((OutputStages == null ? Outputs - 1 : HighestStage()) / OutputsPerChip) + 1) * OutputsPerChip;

        public override void Transfer(SettingsCodec codec)
        {
            Outputs = codec.Number(Outputs, 1, MostOutputs);
            DataPin = codec.Pin(DataPin);
            ClockPin = codec.Pin(ClockPin);
            LatchPin = codec.Pin(LatchPin);
            EchoPin = codec.Pin(EchoPin);
            EchoAddress = codec.Number(EchoAddress, 0, (1 << InputSettings.AddressLines) - 1);
            codec.Require(DataPin >= 0 && ClockPin >= 0 && LatchPin >= 0);
            if (codec.Version >= 5 && codec.Flag(OutputStages != null))
            {
                TransferStages(codec);
            }
        }

        private void TransferStages(SettingsCodec codec)
        {
            OutputStages = codec.Numbers(codec.Writing ? OutputStages : new int[0], MostOutputs, 0, MostOutputs - 1);

            // Two outputs on one stage would let either of them turn it on.
            int taken = 0;
            int shared = 0;
            foreach (int stage in OutputStages)
            {
                shared |= taken & (1 << stage);
                taken |= 1 << stage;
            }

            codec.Require(OutputStages.Length == Outputs && shared == 0);
        }

        private int HighestStage()
        {
            int highest = 0;
            foreach (int stage in OutputStages)
            {
                highest = stage > highest ? stage : highest;
            }

            return highest;
        }
    }
}
