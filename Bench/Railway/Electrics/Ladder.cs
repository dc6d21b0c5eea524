using System.Numerics;

namespace Wayside.Bench.Railway.Electrics;

/// <summary>For one volt at the source: the volts at each receiver, the most across any axle, and the watts drawn.</summary>
public sealed record Response(double[] Received, double AcrossAxles, double Watts);

/// <summary>Track with its feed and receivers, as a network and the nodes that matter in it.</summary>
public sealed class Ladder
{
    private const double FailedJointOhms = 0.1;
    private const double SumLoadOhms = 100_000;
    private const double TapHenries = 2;
    private const int Unjoined = -1;

    private readonly List<(int Insulated, int Common)> _axles = [];
    private readonly List<int> _receivers = [];

    private Ladder()
    {
    }

    public Network Network { get; } = new();

    public IReadOnlyList<int> Receivers => _receivers;

    /// <summary>Neighbouring circuits whose joints have all failed, each fed at its start and received at its end.</summary>
    public static Ladder OfCircuits(TrackParameters track, IReadOnlyList<RailLength> circuits, int fed) =>
        OfCircuits(track, circuits, fed, [.. Enumerable.Range(1, circuits.Count - 1).Select(next => (next - 1, next))]);

    /// <param name="failedJoints">Each joins the end of one circuit to the start of another. Together they must join them all.</param>
    public static Ladder OfCircuits(TrackParameters track, IReadOnlyList<RailLength> circuits, int fed, IReadOnlyList<(int From, int To)> failedJoints)
    {
        Ladder ladder = new();
        Network network = ladder.Network;
        List<(int Insulated, int Common)[]> laid = [];
        foreach ((int index, RailLength circuit) in circuits.Index())
        {
            (int Insulated, int Common) before = index == 0 ? (Unjoined, Network.Earth)
                : failedJoints.Contains((index - 1, index)) ? laid[^1][^1]
                : (Unjoined, network.NewNode());
            (int Insulated, int Common)[] points = ladder.Lay(circuit, track, before, FailedJointOhms);
            (int Insulated, int Common) end = points[^1];
            laid.Add(points);
            if (index == fed)
            {
                ladder.Feed(track, points[0], track.LimiterOhms);
            }

            int receiver = network.NewNode();
            network.Couple(end.Insulated, end.Common, receiver, Network.Earth, track.Transformer);
            network.Branch(receiver, Network.Earth, track.ReceiverOhms);
            ladder._receivers.Add(receiver);
        }

        foreach ((int from, int to) in failedJoints.Where(joint => joint.To != joint.From + 1))
        {
            network.Branch(laid[from][^1].Insulated, laid[to][0].Insulated, FailedJointOhms);
            network.Branch(laid[from][^1].Common, laid[to][0].Common, 0);
        }

        return ladder;
    }

    /// <summary>A block of zones, each entered through a series element. There is a tap before each element and one at the far end.</summary>
    public static Ladder OfTaps(TrackParameters track, IReadOnlyList<RailLength> zones, double seriesOhms)
    {
        Ladder ladder = new();
        Network network = ladder.Network;
        Transformer tap = new(TapHenries, 20 * track.Transformer.Ohms, 1.0 / (zones.Count + 1));
        (int Insulated, int Common) end = (network.NewNode(), Network.Earth);
        ladder.Feed(track, end, seriesOhms > 0 ? 2 * seriesOhms : track.LimiterOhms);
        int sum = Network.Earth;
        for (int zone = 0; zone <= zones.Count; zone++)
        {
            int below = sum;
            network.Couple(end.Insulated, end.Common, sum = network.NewNode(), below, tap);
            end = zone < zones.Count ? ladder.Lay(zones[zone], track, end, seriesOhms)[^1] : end;
        }

        network.Branch(sum, Network.Earth, SumLoadOhms);
        ladder._receivers.Add(sum);
        return ladder;
    }

    /// <summary>Solves it with the rust on the axles, and again without if the source's voltage breaks the film down.</summary>
    public static Response Through(TrackParameters track, double sourceVolts, bool rusty, Func<double, Response> withFilmOhms) =>
        rusty && withFilmOhms(track.FilmOhms) is var filmed && filmed.AcrossAxles * sourceVolts * Math.Sqrt(2) < track.BreakdownVolts ? filmed : withFilmOhms(0);

    public Response Solve(double hertz)
    {
        Complex[] volts = Network.Solve(hertz);
        return new Response(
            [.. _receivers.Select(node => volts[node].Magnitude)],
            _axles.Select(axle => (volts[axle.Insulated] - volts[axle.Common]).Magnitude).DefaultIfEmpty().Max(),
            Network.Power(volts));
    }

    private (int Insulated, int Common)[] Lay(RailLength length, TrackParameters track, (int Insulated, int Common) after, double linkOhms)
    {
        (int Insulated, int Common)[] points = length.AddTo(Network, track, after.Common);
        Network.Branch(after.Insulated, points[0].Insulated, after.Insulated == Unjoined ? double.PositiveInfinity : linkOhms);
        _axles.AddRange(points.Where((_, point) => (length.Axles & (1 << point)) != 0));
        return points;
    }

    private void Feed(TrackParameters track, (int Insulated, int Common) point, double limiterOhms)
    {
        int primary = Network.NewNode();
        Network.Feed(primary, limiterOhms);
        Network.Couple(primary, Network.Earth, point.Insulated, point.Common, track.Transformer);
    }
}
