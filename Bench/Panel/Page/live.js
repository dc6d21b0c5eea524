const staleSeconds = 1.5;
const chartSeconds = 30;
const pollMilliseconds = 100;
const patienceMilliseconds = 3000;
const messageMilliseconds = 6000;

const clock = () => performance.now() / 1000;
const cards = data.plan.lines.map((line, index) => new LineCard(line, data.plan.controls ? command => send({ ...command, line: index }) : null));
let latest = { at: -Infinity, lines: data.plan.lines.map(line => ({ ...line, boards: [], vehicles: [] })) };
let drawnAt = clock();
let messageTimer;

async function send(command) {
  const message = document.getElementById('message');
  const problem = await fetch('/command', { method: 'POST', body: JSON.stringify(command) }).then(response => response.text()).catch(() => 'wayside does not answer.');
  message.textContent = problem && `Not done: ${problem}`;
  clearTimeout(messageTimer);
  messageTimer = setTimeout(() => message.replaceChildren(), messageMilliseconds);
}

// Data is as old as the request for it, and is new only if the railway's clock has moved.
async function poll() {
  const at = clock();
  const state = await fetch('/state', { signal: AbortSignal.timeout(patienceMilliseconds) }).then(response => response.json()).catch(() => null);
  setTimeout(poll, pollMilliseconds);
  if (state && state.run !== data.run) {
    location.reload();
  } else if (state && state.lines[0].seconds !== latest.lines[0].seconds) {
    latest = { at, lines: state.lines };
    draw();
  }
}

function unknown(frame) {
  return {
    sections: frame.sections.map(({ cab }) => ({ state: 'unknown', reason: 'no-data', cab })),
    boards: frame.boards.map(board => ({ ...board, alive: false, condition: 'no-data' })),
    vehicles: frame.vehicles.map(({ name, facing }) => ({ name, facing })),
    signals: frame.signals.map(() => ({})),
    points: frame.points.map(({ wanted }) => ({ wanted })),
    twoWays: frame.twoWays.map(() => ({})),
  };
}

function draw() {
  const now = clock();
  const fresh = now - latest.at < staleSeconds;
  const period = { from: now - chartSeconds, to: now, labels: [`−${chartSeconds} s`, 'now'] };
  const nearScreen = cards.map(card => card.strips.filter(strip => strip.isNearScreen()));
  cards.forEach((card, line) => {
    const frame = fresh ? latest.lines[line] : unknown(latest.lines[line]);
    card.histories.forEach((history, index) => {
      // A tab that was asleep saw nothing of the time between.
      history.add(drawnAt, now, now - drawnAt < staleSeconds ? frame.sections[index].state : 'unknown');
      history.forget(period.from);
    });
    card.draw(frame);
    card.drawCharts(period, nearScreen[line]);
  });
  drawnAt = now;
  document.querySelectorAll('button').forEach(control => control.toggleAttribute('disabled', !fresh));
  showStatus(fresh, !fresh ? '? No fresh data: everything is unknown' : data.plan.controls ? '● Live: simulation' : '● Live: monitoring boards');
}

const hints = [
  data.plan.controls ? 'The real firmware is watching simulated trains. Click a section to cut its wire, or take over driving a train.'
    : 'What the boards report.',
  data.plan.controls && data.plan.lines.some(line => line.points.length > 0)
    && 'Click points to throw them: their motor waits until they are free.',
  'Point at a reason for its meaning.',
];
document.getElementById('intro').append(hints.filter(Boolean).join(' '));
document.addEventListener('visibilitychange', draw);
setInterval(() => clock() - drawnAt > 0.2 && draw(), pollMilliseconds);
draw();
poll();
