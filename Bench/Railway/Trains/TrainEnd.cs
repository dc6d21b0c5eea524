namespace Wayside.Bench.Railway.Trains;

public enum TrainEnd
{
    Rear,
    Front,
}
