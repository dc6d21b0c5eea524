using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation.Equipment;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>
/// Judges what a vehicle's cab equipment permits. No output may be above the step that the line ahead has lately allowed,
/// nor above the step of the telegrams that it has heard, and it may hear no telegram that was not sent.
/// </summary>
internal sealed class CabJudge
{
    /// <summary>Detection and contacts, then a frame that was already on its way, then the time-out.</summary>
    public const long ReactionTime = 2_500 * Time.Millisecond;

    /// <summary>From a telegram or the time-out to the outputs.</summary>
    private const long OutputTime = 250 * Time.Millisecond;

    // The traction limit is rounded to a step of the PWM, and speeds to millimetres.
    private const double Rounding = 1.02;

    private readonly BenchBoard _board;
    private readonly CabReceiverEquipment _cab;
    private readonly SafetyJudge _judge;
    private readonly CabRules _rules;
    private readonly Func<Section, bool> _isBlocked;
    private readonly WayAhead? _way;
    private readonly HeardAspect _heard = new();
    private readonly long[] _allowedAt;
    private readonly Indication[] _indications;
    private string _ahead;
    private int _aspect;

    public CabJudge(World world, BenchBoard board, CabReceiverEquipment cab, SafetyJudge judge)
    {
        _board = board;
        _cab = cab;
        _judge = judge;
        _rules = world.Scenario.Layout.Line.Cab;
        _ahead = world.Scenario.Layout.Line.Sections is [var first, ..] ? first.Name : "";
        _isBlocked = section => world.HasTrainIn(section.Stretch, board.Train);
        _way = WayAhead.Of(world, board.Train);
        _allowedAt = [.. Enumerable.Repeat(world.Now, TopStep + 1)];
        _indications =
        [
            new(Outputs.Brake, _ => cab.BrakesReleased ? 1 : 0),
            new(Outputs.Traction, _ => cab.BrakesReleased ? StepOf(cab.TractionShare * _rules.Speeds[^1]) : 0),
            new(Outputs.Lamps, StepOfLamps),
            new(Outputs.Aspect, now => board.OutputClosed(0, now) ? _aspect : 0),
        ];
        board.Reported += Take;
    }

    private int TopStep => _rules.Speeds.Count;

    private string Ahead => _way is not null && _cab.Circuit is { } circuit ? _way.Obstacle(circuit).Name : _ahead;

    /// <summary>Returns the step that the train has to keep to.</summary>
    public int Tick(long now)
    {
        int allowed = FollowLine(now);
        int heard = _heard.StepAt(now);
        foreach (Indication indication in _indications)
        {
            int step = indication.StepAt(now);
            indication.HeardAt = step <= heard ? now : indication.HeardAt;
            bool lying = step > allowed || now - indication.HeardAt > OutputTime;
            if (lying && !indication.Lying)
            {
                _judge.FalseProceed(_board, now, indication.Output, Ahead);
            }

            indication.Lying = lying;
        }

        return Math.Min(allowed, heard);
    }

    // Returns the highest step that the line has allowed within the reaction time.
    private int FollowLine(long now)
    {
        int step = TopStep;
        if (_cab.Circuit is not null && _way is not null)
        {
            step = _way.Steps(_cab.Circuit).Max();
        }
        else if (_cab.Circuit is { } circuit)
        {
            int clear = _judge.LineAhead.ClearCount(circuit, _isBlocked);
            step = _judge.LineAhead.Step(circuit, clear);
            _ahead = (_judge.LineAhead.Beyond(circuit, step == TopStep ? 0 : clear) ?? circuit).Name;
        }

        Array.Fill(_allowedAt, now, 0, step + 1);
        int allowed = TopStep;
        while (now - _allowedAt[allowed] >= ReactionTime)
        {
            allowed--;
        }

        return allowed;
    }

    private int StepOf(double speed)
    {
        int step = 0;
        while (step < TopStep && speed > _rules.SpeedOf(step) * Rounding)
        {
            step++;
        }

        return step;
    }

    // A stuck wire can light a second lamp, and a driver then obeys the lower. With nothing broken, every lamp must be true.
    private int StepOfLamps(long now)
    {
        int StepOfLamp(string lamp) => lamp == CabReceiverPlan.LampPins[0] ? 0 : lamp == CabReceiverPlan.LampPins[1] ? 1 : TopStep;
        IEnumerable<int> steps = _cab.Lamps.Select(StepOfLamp).DefaultIfEmpty(0);
        return _judge.Faults.Lately(now) ? steps.Min() : steps.Max();
    }

    private void Take(BenchEvent report)
    {
        int Field(string name) => (int)report.Number(name);
        if (report.Kind == "aspect")
        {
            _aspect = Math.Min(Field("speed"), TopStep);
        }
        else if (report.Kind == "telegram")
        {
            Telegram telegram = new(Field("circuit"), Field("speed"), Field("clear"), Field("sequence"));
            _heard.Take(report.At, telegram);
            if (!_judge.WasSent(telegram, report.At) && !_judge.Faults.StalledWithin(_board, HeardAspect.TimeOut, report.At))
            {
                _judge.FalseProceed(_board, report.At, Outputs.Telegram, Ahead);
            }
        }
    }

    /// <param name="StepAt">The lowest step at which the output would be right to be as it is.</param>
    private sealed record Indication(string Output, Func<long, int> StepAt)
    {
        /// <summary>When the telegrams last bore it out.</summary>
        public long HeardAt { get; set; }

        public bool Lying { get; set; }
    }
}
