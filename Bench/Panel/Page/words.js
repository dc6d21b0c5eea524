const stateMarks = { clear: '○', occupied: '■', unknown: '?' };

const reasonHelp = {
  'train': 'A train is detected, or was a moment ago. A broken rail or wire can look the same.',
  'just-left': 'Its train has left, and the release delay is running.',
  'train-near': 'A train close by may reach into it without being detected.',
  'train-unheard': 'Its train has gone quiet, as on dirty track.',
  'trains-joined': 'Its train went quiet beside another, and may have run up to it. It clears when that one moves on.',
  'train-lost': 'Its train was not seen to leave. Find the train, or press reset if it has been lifted off.',
  'no-supply': 'The test signal reaches no detector. With current transformers, the booster is off.',
  'detector-dead': 'Its detector, or the check point beside it, does not answer the test signal.',
  'blind': 'A detector of its block does not answer the test signal.',
  'interference': 'The circuit carried a signal while it was not being fed.',
  'wrong-signal': 'The signal that returned was not the circuit\'s own.',
  'count-mismatch': 'A train that is in the block is heard nowhere.',
  'fault': 'The board has found a fault in itself or its wiring.',
  'awaiting-reset': 'The block stays occupied until someone checks the track and presses reset.',
  'awaiting-sweep': 'The block stays occupied until a train has run through it.',
  'uncalibrated': 'Calibrate the board with the track empty.',
  'loop-lost': 'The delay line\'s signal does not come back.',
  'position-unknown': 'The board no longer knows where a train is.',
  'held-by-host': 'The host computer has asked for it to stay occupied.',
  'silent': 'Its board has sent no heartbeat lately.',
  'halted': 'Its board\'s program has stopped.',
  'wrong-board': 'Another board is on its port.',
  'not-detected': 'No board detects this section.',
  'no-data': 'The page has no fresh data from wayside.',
};

const spaced = word => word.replaceAll('-', ' ');

const reasonOf = ({ reason, hold }) => hold ?? reason;

function stateText(view) {
  const { state, zone, hold } = view;
  const reason = reasonOf(view);
  return `${stateMarks[state]} ${hold ? 'held' : state}${reason ? `: ${spaced(reason)}` : ''}${zone ? `, zone ${zone}` : ''}`;
}

function aspectText(step) {
  return step === undefined ? '? unknown' : step === 0 ? '⊘ stop' : `» step ${step}`;
}

const signalText = aspect => aspect ?? '? unknown';

const opposite = { normal: 'reverse', reverse: 'normal', unknown: 'normal', up: 'down', down: 'up', neither: 'up' };

const wayMarks = { up: '▸', down: '◂' };

const hasLie = ({ lie }) => lie === 'normal' || lie === 'reverse';

// The motor has an order, and the lock keeps it back.
const isWaiting = ({ lie, free, wanted, unread }) => hasLie({ lie }) && hasLie({ lie: wanted }) && lie !== wanted && !free && !unread;

function pointsLabel(points) {
  if (points.lie === undefined || points.unread) return '? unknown';
  return `${hasLie(points) ? points.lie : '? lie'}, ${isWaiting(points) ? 'waiting' : points.free ? 'free' : 'locked'}`;
}

function pointsText(points) {
  const { lie, free, wanted, unread } = points;
  if (lie === undefined) return '? unknown';
  if (unread) return `? no board reads or locks them${wanted ? ` · thrown ${wanted}` : ''}`;
  const state = `${hasLie(points) ? lie : '? lie unknown'} · ${free ? 'free' : 'locked'}`;
  return isWaiting(points) ? `${state} · the motor waits until they are free, to throw them ${wanted}` : state;
}

function twoWayText({ way, wanted }) {
  const state = way in wayMarks ? `set for ${way} trains` : way ? '? no direction is set' : '? unknown';
  return wanted in wayMarks && wanted !== way ? `${state} · the switch asks for ${wanted}, and waits until no train is in it or coming`
    : state;
}

function placeText({ from, to, places }, line) {
  return !line.sheets ? `${from.toFixed(1)} to ${to.toFixed(1)} m`
    : places ? `in ${places.map(place => line.sections[place.section].name).join(', ')}`
    : 'off the plan';
}

function vehicleText(vehicle, line) {
  const { from, speed, reported, reportedPlace, aspect } = vehicle;
  const within = reportedPlace && line.sections[reportedPlace.section];
  return [
    from !== undefined && placeText(vehicle, line),
    speed !== undefined && (speed === 0 ? 'standing' : `${(line.sheets ? Math.abs(speed) : speed).toFixed(2)} m/s`),
    within ? `▲ reported ${(reported - within.from).toFixed(2)} m into ${within.name}`
      : reported !== undefined && `▲ reported at ${reported.toFixed(2)} m`,
    aspect !== undefined && `cab ${aspectText(aspect)}`,
  ].filter(Boolean).join(' · ') || '? position unknown';
}
