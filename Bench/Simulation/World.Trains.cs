using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.Counting;

namespace Wayside.Bench.Simulation;

// How trains come on to the track, get their power, move and go.
public sealed partial class World
{
    internal void PutOnTrack(Train train)
    {
        _trainsOnTrack.Add(train);
        _index.Place(train);
    }

    /// <summary>Posts a train's new state, and takes it off the track if it has gone.</summary>
    internal void ReportChange(Train train)
    {
        Post(new BenchEvent(Now, "train", [("train", train.Plan.Name), ("state", Files.Words.Kebab(train.State)), .. PlaceOf(train)]));
        if (train.State == TrainState.Gone)
        {
            _trainsOnTrack.Remove(train);
            _index.Remove(train);
            _withOwnSignals.Remove(train);
            _judge?.Forget(train);
            _activeBoards.RemoveAll(board => board.Train == train);
            if (_added.Contains(train))
            {
                _boards.RemoveAll(board => board.Train == train);
            }
        }
    }

    // On a plan, a position alone would tell the reader nothing.
    private (string, object?)[] PlaceOf(Train train)
    {
        Line line = Scenario.Layout.Line;
        if (line.Plan.IsPlainLine)
        {
            return [("front", Math.Round(train.Front, 3))];
        }

        Section? section = line.SectionAt(train.Front);
        return [("section", section?.Name), ("front", section is null ? null : Math.Round(train.Front - section.Stretch.From, 3))];
    }

    private Train Schedule(TrainPlan plan)
    {
        Train train = Pointwork.NewTrain(plan);
        _trains.Add(train);
        TrainCount++;
        if (Scenario.Layout.Boards.FirstOrDefault(board => board.Name == plan.Board) is { } carried)
        {
            AddBoard(carried, train, Math.Max(0, plan.StartSeconds - WarmUpSeconds));
            if (carried.Part<TrainSignalPlan>() is not null)
            {
                _withOwnSignals.Add(train);
            }
        }

        if (!plan.IsPart)
        {
            At(plan.StartSeconds, () => PutOnTrack(train));
        }

        return train;
    }

    private void FeedTrains()
    {
        foreach (Train train in _trainsOnTrack)
        {
            train.Powered = Trackside.Booster.On;
            train.ToldToStop = false;
        }

        foreach (StopSection section in Trackside.StopSections)
        {
            section.Tick(Now);
        }
    }

    private void MoveTrains()
    {
        for (int index = _trainsOnTrack.Count - 1; index >= 0; index--)
        {
            Train train = _trainsOnTrack[index];
            TrainState before = train.State;
            train.Advance(Time.ToSeconds(Now), Time.ToSeconds(Tick));
            _index.Place(train);
            if (!_withOwnSignals.Contains(train))
            {
                train.Antennas.FrontHertz = train.RearLeads ? TrainSignalSettings.TailHertz : TrainSignalSettings.HeadHertz;
                train.Antennas.RearHertz = train.RearLeads ? TrainSignalSettings.HeadHertz : TrainSignalSettings.TailHertz;
            }

            if (train.State != before)
            {
                ReportChange(train);
            }
        }
    }
}
