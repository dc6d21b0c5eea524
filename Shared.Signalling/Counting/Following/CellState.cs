namespace Wayside.Signalling.Counting.Following
{
    internal enum CellState
    {
        Empty,

        /// <summary>Its detector hears a train.</summary>
        Heard,

        /// <summary>It heard one less than the release delay ago.</summary>
        Quiet,

        /// <summary>It went quiet beside a second train, which its own may have run up to.</summary>
        Joined,

        /// <summary>It went quiet with no train beside it. The train may yet roll into a neighbour and be heard there.</summary>
        Missing,

        /// <summary>Its train has been missing for so long that only hearing it here again will do.</summary>
        Lost,

        /// <summary>Another train has come near a lost one, so hearing something here proves nothing. Only a reset ends it.</summary>
        GivenUp,
    }
}
