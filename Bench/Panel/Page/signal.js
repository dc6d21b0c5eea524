// A signal's post and lamps, for a train that passes (0, 0) going right. Red is nearest the post, so an aspect has a place of its own.
function signalShape({ aspects }) {
  const lamps = aspects === 2 ? ['stop', 'proceed'] : ['stop', 'caution', 'proceed'];
  const length = 14 * lamps.length + 2;
  return shape('g', { class: 'signal' },
    shape('path', { class: 'post', d: `M-50 -13V-24H${-length}` }),
    shape('rect', { class: 'head', x: -length, y: -32, width: length, height: 16, rx: 8 }),
    ...lamps.map((lamp, index) => shape('circle', { class: `lamp ${lamp}`, cx: 8 - length + 14 * index, cy: -24, r: 5 })));
}

// A signal under a plain line, at the end of its section.
function signalRow(signal) {
  const lamps = signalShape(signal);
  lamps.setAttribute('transform', signal.facing === 'up' ? 'translate(52 -12) scale(1 -1)' : 'translate(0 -12) scale(-1 -1)');
  const words = element('span', 'signal-state');
  const stop = element('i', 'stop-section');
  stop.style.width = `${100 * signal.stopShare}%`;
  const node = element('div', `lineside ${signal.facing}`, stop, shape('svg', { viewBox: '0 0 52 22' }, lamps), words);
  return {
    node,
    draw({ aspect }) {
      setAttribute(node, 'data-aspect', aspect ?? 'unknown');
      setText(words, `${signal.name} ${signalText(aspect)}`);
    },
  };
}
