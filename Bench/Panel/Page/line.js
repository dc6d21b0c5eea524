// One layout's card. Without "send" it has no controls.
class LineCard {
  constructor(line, send) {
    this.line = line;
    this.histories = line.sections.map(() => new StateHistory());
    this.stripLength = Math.ceil(line.sections.length / Math.ceil(line.sections.length / Strip.mostSections));
    this.signals = line.sheets ? [] : line.signals.map(signalRow);
    this.strips = [];
    while (this.strips.length * this.stripLength < line.sections.length) {
      this.strips.push(new Strip(this.partOf(line.sections, this.strips.length), send, !line.sheets));
    }

    this.hangSignals();
    this.plan = line.sheets && new PlanDiagram(line, send);
    this.points = line.points.map(({ name }) => leverEntry(name, leverKinds.points, send));
    this.twoWays = line.twoWays.map(({ name }) => leverEntry(name, leverKinds.twoWay, send));
    this.boards = new Roster('boards', board => boardEntry(board, send));
    this.vehicles = new Roster('vehicles', vehicle => vehicleEntry(vehicle, line, send));
    const addTrain = send && !this.plan ? [button('Add train', () => send({ kind: 'add-train' }))] : [];
    const heading = element('div', 'heading', element('h2', '', line.name), this.boards.node, ...addTrain);
    this.node = element('section', this.plan ? 'line plan' : 'line', heading, ...this.body());
    this.node.style.setProperty('--longest-name', Math.max(0, ...line.sections.map(section => section.name.length)));
    document.querySelector('main').append(this.node);
  }

  body() {
    const levers = element('div', 'levers', ...[...this.points, ...this.twoWays].map(lever => lever.node));
    const strips = this.strips.map(strip => strip.node);
    if (!this.plan) return [levers, ...strips, this.vehicles.node];
    return [element('div', 'plan-parts', this.plan.node,
      element('div', 'lists', this.vehicles.node, levers, element('div', 'tables', ...strips)))];
  }

  // The two directions share a row, unless some section has a signal at each end.
  hangSignals() {
    const share = new Set(this.line.signals.map(({ section }) => section)).size === this.line.signals.length;
    this.signals.forEach(({ node }, index) => {
      const { section, facing } = this.line.signals[index];
      this.strips[Math.floor(section / this.stripLength)].diagram.hang(section % this.stripLength, share ? 'up' : facing, node);
    });
  }

  partOf(items, strip) {
    return items.slice(strip * this.stripLength, (strip + 1) * this.stripLength);
  }

  draw(frame) {
    const ways = new Map(this.line.twoWays.flatMap(({ sections }, index) =>
      sections.map(section => [section, frame.twoWays[index].way ?? 'neither'])));
    const sections = frame.sections.map((view, index) => ways.has(index) ? { ...view, way: ways.get(index) } : view);
    this.strips.forEach((strip, index) => strip.draw(this.partOf(sections, index), frame.vehicles));
    this.plan?.draw(frame);
    for (const kind of ['signals', 'points', 'twoWays']) this[kind].forEach((entry, index) => entry.draw(frame[kind][index]));
    this.boards.draw(frame.boards);
    this.vehicles.draw(frame.vehicles);
  }

  drawCharts(period, strips = this.strips) {
    strips.forEach(strip => strip.drawCharts(this.partOf(this.histories, this.strips.indexOf(strip)), period));
  }
}
