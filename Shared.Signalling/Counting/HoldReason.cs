namespace Wayside.Signalling.Counting
{
    /// <summary>Why a section shows occupied although its own detector hears no train.</summary>
    public enum HoldReason
    {
        /// <summary>It is clear, or hears a train, or is only held with the whole block.</summary>
        None,

        /// <summary>Its train was seen to leave, and the release delay is running.</summary>
        JustLeft,

        /// <summary>A train next to it may reach into it unheard.</summary>
        TrainNear,

        /// <summary>Its train has gone quiet, as on dirty track.</summary>
        TrainUnheard,

        /// <summary>Its train went quiet beside another. It clears when that one moves on.</summary>
        TrainsJoined,

        /// <summary>Its train was not seen to leave, and is heard nowhere.</summary>
        TrainLost,

        /// <summary>The test signal reaches none of the detectors. With current transformers, the booster is off.</summary>
        NoSupply,
        DetectorDead,
    }
}
