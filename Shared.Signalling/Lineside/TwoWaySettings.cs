using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Lineside
{
    /// <summary>A stretch that trains run over both ways, and whose direction this board keeps.</summary>
    public sealed class TwoWaySettings : Settings
    {
        public string Name = string.Empty;

        /// <summary>The input of the switch's contact for up. That for down is the next.</summary>
        public int UpInput;

        /// <summary>Its sections clear.</summary>
        public long Empty;

        /// <summary>No train about to pass a signal that leads into it, or on its way there.</summary>
        public long NoTrainComing;
        public int UpOutput;
        public int DownOutput;

        public override void Transfer(SettingsCodec codec)
        {
            Name = codec.Name(Name);
            UpInput = codec.Number(UpInput, 0, InputSettings.MostInputs - 2);
            Empty = Facts.Transfer(codec, Empty);
            codec.Require(Empty != 0);
            NoTrainComing = Facts.Transfer(codec, NoTrainComing);
            UpOutput = codec.Number(UpOutput, 1, int.MaxValue);
            DownOutput = codec.Number(DownOutput, 1, int.MaxValue);
        }
    }
}
