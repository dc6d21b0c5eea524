using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Lineside
{
    /// <summary>A set of points whose motor this board frees.</summary>
    public sealed class PointsSettings : Settings
    {
        public string Name = string.Empty;

        /// <summary>The input of the contact for normal. That for reverse is the next.</summary>
        public int NormalInput;

        /// <summary>No train on the points or on its way to them, and none about to pass a signal that leads over them.</summary>
        public long FreeWhen;
        public int FreeOutput;

        public override void Transfer(SettingsCodec codec)
        {
            Name = codec.Name(Name);
            NormalInput = codec.Number(NormalInput, 0, InputSettings.MostInputs - 2);
            FreeWhen = Facts.Transfer(codec, FreeWhen);
            codec.Require(FreeWhen != 0);
            FreeOutput = codec.Number(FreeOutput, 1, int.MaxValue);
        }
    }
}
