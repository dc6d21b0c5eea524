// A list of named things. Each keeps its element while it lasts, so that a redraw cannot swallow a click.
class Roster {
  entries = new Map();

  constructor(className, create) {
    this.node = element('div', className);
    this.create = create;
  }

  draw(items) {
    for (const [name, entry] of this.entries) {
      if (!items.some(item => item.name === name)) {
        entry.node.remove();
        this.entries.delete(name);
      }
    }

    for (const item of items) {
      if (!this.entries.has(item.name)) {
        this.entries.set(item.name, this.create(item));
        this.node.append(this.entries.get(item.name).node);
      }

      this.entries.get(item.name).draw(item);
    }
  }
}

function boardEntry({ name, hasReset }, send) {
  const text = element('span', '');
  const node = element('div', 'board', text, ...(send && hasReset ? [button('Reset', () => send({ kind: 'reset', name }))] : []));
  return {
    node,
    draw({ alive, condition }) {
      setText(text, `${!alive ? '?' : condition === 'normal' ? '✓' : '!'} board ${name}: ${spaced(condition)}`);
      setAttribute(node, 'data-good', condition === 'normal');
      setAttribute(text, 'title', reasonHelp[condition] ?? '');
    },
  };
}

// On a plain line the buttons drive left and right. On a plan they go by the way that the train faces.
function vehicleEntry({ name, facing }, line, send) {
  const text = element('span', '');
  const labels = line.sheets ? ['Back', 'Stop', 'Slow', 'Fast'] : ['◂ Back', 'Stop', 'Slow ▸', 'Fast ▸▸'];
  const speed = line.sheets && facing === 'down' ? -line.speed : line.speed;
  const buttons = send ? [-0.5, 0, 0.5, 1].map((share, notch) =>
    button(labels[notch], () => send({ kind: 'drive', name, speed: share * speed }))) : [];
  const node = element('div', 'vehicle', element('b', '', name), text, ...buttons);
  return { node, draw: vehicle => setText(text, vehicleText(vehicle, line)) };
}

const leverKinds = {
  points: { command: 'throw', verb: 'Throw', words: pointsText, waits: isWaiting },
  twoWay: { command: 'direction', verb: 'Switch to', words: twoWayText, waits: ({ way, wanted }) => wanted in wayMarks && wanted !== way },
};

// A set of points or a two-way stretch, with a button that asks for the other way.
function leverEntry(name, { command, verb, words, waits }, send) {
  let to;
  const text = element('span', '');
  const control = send && button(verb, () => send({ kind: command, name, to }));
  const node = element('div', `lever ${command}`, element('b', '', name), text, ...(control ? [control] : []));
  return {
    node,
    draw(view) {
      to = opposite[view.wanted] ?? to;
      setText(text, words(view));
      setAttribute(node, 'data-waiting', waits(view));
      if (control && to) setText(control, `${verb} ${to}`);
    },
  };
}
