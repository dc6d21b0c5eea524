using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Simulation;

/// <summary>Couples, parts or lifts a train as a scenario asks, or says why that cannot be done at this moment.</summary>
internal sealed class Shunter(World world, TrainAction action)
{
    private const double CouplerReachMetres = 0.01;
    private const double RoundingMetres = 1e-6;

    public void Act()
    {
        Train train = OnTrack(action.Train);
        switch (action.Kind)
        {
            case ActionKind.Couple: Couple(Standing(train), Standing(OnTrack(action.Other!))); break;
            case ActionKind.Uncouple: Part(Standing(train), action.End); break;
            case ActionKind.Break: Part(train, train.TrailingEnd); break;
            default: Lift(train); break;
        }
    }

    private void Couple(Train train, Train other)
    {
        double gap = train.GapTo(other);
        if (Math.Abs(gap) > CouplerReachMetres + RoundingMetres)
        {
            throw Refusal($"{Describe(train)} and {Describe(other)} {(gap > 0 ? "do not touch" : "overlap")}. "
                + $"Stop them end to end, within {CouplerReachMetres} m.");
        }

        double longest = world.Scenario.Layout.Line.LongestTrain;
        if (train.Length + other.Length > longest + RoundingMetres && !train.Plan.Overlong)
        {
            throw Refusal($"the coupled train would be {train.Length + other.Length:0.###} m long, and the layout allows "
                + $"{longest} m. Shorten one, or give \"{train.Plan.Name}\" overlong = true.");
        }

        train.Couple(other);
        Report("coupled", train, train.Length);
        world.ReportChange(other);
    }

    private void Part(Train train, TrainEnd end)
    {
        RequireSomethingLeft(train);
        Train part = world.Train(action.Other!);
        train.Part(end, part);
        world.PutOnTrack(part);
        Report("parted", train, train.Length);
        world.ReportChange(part);
    }

    private void Lift(Train train)
    {
        if (action.Metres is { } metres)
        {
            RequireSomethingLeft(train);
            train.LiftOff(action.End, metres);
            Report("lifted", train, train.Length);
            return;
        }

        train.LiftOff();
        Report("lifted", train, 0);
        world.ReportChange(train);
    }

    private void RequireSomethingLeft(Train train)
    {
        if (action.Metres > train.Length - RoundingMetres)
        {
            throw Refusal($"\"{train.Plan.Name}\" is only {train.Length:0.###} m long. Give a length that leaves some of it.");
        }
    }

    private Train OnTrack(string name) => world.TrainsOnTrack.FirstOrDefault(train => train.Plan.Name == name)
        ?? throw Refusal(world.Train(name).State == TrainState.Gone
            ? $"\"{name}\" has gone: it has left the line, been lifted off or become part of another train. Name one that is there."
            : $"\"{name}\" is not on the track yet. Do this later, or start it sooner.");

    private Train Standing(Train train) =>
        train.Speed == 0 ? train : throw Refusal($"{Describe(train)} is moving. Do this while it stands.");

    private static string Describe(Train train) => $"\"{train.Plan.Name}\" ({train.Body.From:0.###} to {train.Body.To:0.###} m)";

    private InputException Refusal(string problem) => new(action.Source, $"at {action.AtSeconds} s {problem}");

    private void Report(string kind, Train train, double length) =>
        world.Post(new BenchEvent(world.Now, kind, ("train", train.Plan.Name), ("length", Math.Round(length, 3))));
}
