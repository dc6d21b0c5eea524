using Wayside.Esp32.Cycle;
using Wayside.Signalling.CabSignal;

namespace Wayside.Esp32.CabSignal
{
    /// <summary>Forwards to <see cref="AdcSampler"/>, for earlier programs.</summary>
    public sealed class ChipSampler : ChipReceiver
    {
        private readonly AdcSampler _sampler;

        public ChipSampler(Board board, int gpio, Errand decoding, Errand passenger)
            : base(board, gpio, new CabDecoder(), decoding) => _sampler = new AdcSampler(board, gpio, Decoder, decoding);

        public override void Run(long now) => RunAs(_sampler, now);

        protected override void StartSampling() => Stage = Waking;
    }
}
