using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Equipment;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>Judges how a train really runs under the cab signal: not too fast, not past its stop, and not into another.</summary>
internal sealed class MotionJudge(World world, BenchBoard board, CabReceiverEquipment cab, SafetyJudge judge)
{
    // A wheel measures speed coarsely and late, so the brakes let a small or a short excess pass.
    private const double SpeedTolerance = 1.15;
    private const long ExcessTime = 1_500 * Time.Millisecond;

    // Buffers may touch.
    private const double BufferMetres = 0.02;

    private readonly Line _line = world.Scenario.Layout.Line;
    private readonly Train _train = board.Train!;
    private readonly WayAhead? _way = WayAhead.Of(world, board.Train);
    private Section? _circuit;
    private long _nextHeld;
    private bool _stopsInTime;
    private double _highestSpeed = world.Scenario.Layout.Line.Speed * SpeedTolerance;
    private long _tooFastFor;
    private bool _wasReleased;
    private bool _collided;

    /// <param name="elapsed">Since the last call.</param>
    public void Tick(long now, long elapsed, int allowedStep)
    {
        JudgeStop(now, elapsed);
        JudgeSpeed(now, elapsed, allowedStep);
        JudgeCollision(now);
    }

    // A train that runs in from outside, and whose brakes stay on from then, is its driver's fault.
    private void JudgeCollision(long now)
    {
        _wasReleased = _circuit is not null && (_wasReleased || cab.BrakesReleased);
        bool collided = world.HasTrainIn(Stretch.Around(_train.BehindFront(BufferMetres), BufferMetres), _train) || IsAtBufferStop();
        if (collided && !_collided && _wasReleased && _train.Speed > 0)
        {
            judge.FalseProceed(board, now, Outputs.Collision, _circuit!.Name);
        }

        _collided = collided;
    }

    // The simulated driver never hits one, so a train that he has to stop himself counts as having done so.
    private bool IsAtBufferStop() => _circuit is not null && _line.Plan.EndOf(_circuit, Direction.Up) == TrackEnd.Buffer
        && _circuit.Stretch.To - _train.Front < Math.Min(BufferMetres, _line.Cab.Margin / 2);

    private void JudgeStop(long now, long elapsed)
    {
        bool moved = !ReferenceEquals(cab.Circuit, _circuit);
        if (moved && _stopsInTime && HasRunOn(_circuit!))
        {
            judge.FalseProceed(board, now, Outputs.Overrun, (_line.Plan.Next(_circuit!, Direction.Up, world.Pointwork.Leads) ?? _circuit!).Name);
        }

        _circuit = _train.OnTrack ? cab.Circuit : null;
        bool held = _circuit is not null
            && (_way?.IsBarred(_circuit) ?? judge.LineAhead.ClearCount(_circuit, next => world.HasTrainIn(next.Stretch, _train)) == 0);
        _nextHeld = !held ? 0 : moved ? elapsed : _nextHeld + elapsed;

        // A train that is put down just ahead of a moving one is nobody's fault, nor are points that are thrown there.
        long stoppingTime = CabJudge.ReactionTime + Time.FromSeconds(_line.Speed / _line.Cab.Braking);
        _stopsInTime = held && (moved ? _way?.IsForewarned(_circuit!) ?? true : _stopsInTime || _nextHeld > stoppingTime);
    }

    // On a plan, positions jump from one section to the next.
    private bool HasRunOn(Section left) => _way is null ? _train.Front >= left.Stretch.To : _train.Heading > 0;

    private void JudgeSpeed(long now, long elapsed, int allowedStep)
    {
        double allowed = _circuit is null ? _line.Speed : _line.Cab.SpeedOf(allowedStep);

        // A train that was within the tolerance, and brakes as hard as it must, stays within it.
        _highestSpeed = Math.Max(allowed * SpeedTolerance, _highestSpeed - (_line.Cab.Braking * Time.ToSeconds(elapsed)));
        _tooFastFor = _train.Speed > _highestSpeed ? _tooFastFor + elapsed : 0;
        if (_tooFastFor == ExcessTime)
        {
            judge.FalseProceed(board, now, Outputs.Speed, _circuit?.Name ?? "");
        }
    }
}
