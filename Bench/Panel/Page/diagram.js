// A run of sections and the vehicles on it. As on a signalman's panel, every section has the same width.
class Diagram {
  constructor(sections, toggleWire) {
    this.sections = sections;
    this.blocks = sections.map((section, index) => {
      const parts = { rail: element('i', 'rail'), label: element('p', 'label'), aspect: element('p', 'aspect') };
      const node = element('div', toggleWire ? 'block clickable' : 'block', ...Object.values(parts));
      node.title = `${section.name}: ${section.from.toFixed(1)} to ${section.to.toFixed(1)} m${toggleWire ? '. Click to cut or repair its wire.' : ''}`;
      node.addEventListener('click', () => toggleWire?.(index));
      return { node, ...parts };
    });
    this.traffic = element('div', 'traffic');
    this.node = element('div', 'diagram', ...this.blocks.map(block => block.node), this.traffic);
  }

  // The first signal in a row makes that row under every section, so that the names stay level.
  hang(index, row, signal) {
    for (const block of this.blocks.filter(block => !block[row])) {
      block[row] = element('div', 'lineside');
      block.label.before(block[row]);
    }

    this.blocks[index][row].replaceWith(signal);
  }

  shareAt(metres) {
    return this.sections.reduce((sum, { from, to }) => sum + Math.max(0, Math.min(1, (metres - from) / (to - from))), 0) / this.sections.length;
  }

  draw(views, vehicles) {
    views.forEach((view, index) => {
      const { rail, label, aspect } = this.blocks[index];
      setAttribute(rail, 'data-state', view.state);
      setText(label, `${this.sections[index].name}${view.way ? ` ${wayMarks[view.way] ?? '◆'}` : ''}${view.cut ? ' ✂ cut' : ''}`);
      setText(aspect, view.cab ? aspectText(view.step) : '');
    });
    this.traffic.replaceChildren(...vehicles.flatMap(vehicle => this.marksOf(vehicle)));
  }

  marksOf({ name, from, to, speed, reported }) {
    const [start, end] = [this.sections[0].from, this.sections.at(-1).to];
    const marks = [];
    if (to > start && from < end) {
      const label = speed > 0 ? `${name} ▸` : speed < 0 ? `◂ ${name}` : name;
      marks.push(place(element('span', 'train', label), this.shareAt(from), this.shareAt(to) - this.shareAt(from)));
    }

    if (reported >= start && reported <= end) {
      marks.push(place(element('span', 'reported', from === undefined ? `▲ ${name}` : '▲'), this.shareAt(reported)));
    }

    return marks;
  }
}
