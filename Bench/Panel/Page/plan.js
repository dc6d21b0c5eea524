// A track plan, on a sheet for each part that joins up. Where everything goes comes with the page. Without "send" nothing can be clicked.
class PlanDiagram {
  constructor(line, send) {
    this.line = line;
    this.send = send;
    this.pointsIn = new Map(line.points.map((points, index) => [points.section, index]));
    this.sections = [];
    this.signals = [];
    this.traffic = [];
    this.sheetOf = [];
    this.node = element('div', 'sheets', ...line.sheets.map(sheet => this.drawSheet(sheet)));
    this.node.style.setProperty('--widest', `${Math.max(...line.sheets.map(({ bounds }) => bounds.right - bounds.left))}px`);
  }

  drawSheet({ bounds: { left, top, right, bottom }, sections, signals, ends }) {
    sections.forEach(({ index }) => { this.sheetOf[index] = this.traffic.length; });
    this.traffic.push(shape('g', { class: 'trains' }));
    const node = shape('svg',
      { class: 'sheet', viewBox: `${left} ${top} ${right - left} ${bottom - top}`, role: 'group', 'aria-label': 'Track plan' },
      ...sections.map(drawn => this.addSection(drawn)),
      shape('path', { class: 'joints', d: sections.map(({ index }) => this.sections[index].jointMarks()).join('') }),
      ...ends.map(({ at, kind }) => shape('path',
        { class: `end ${kind}`, transform: transformTo(at), d: kind === 'buffer' ? 'M7 -10H1V10H7' : 'M3 0H24M17 -6L24 0L17 6' })),
      ...signals.map(drawn => this.addSignal(drawn)),
      this.traffic.at(-1));
    node.style.setProperty('--width', `${right - left}px`);
    return node;
  }

  addSection(drawn) {
    const { name, from, to } = this.line.sections[drawn.index];
    const points = this.line.points[this.pointsIn.get(drawn.index)];
    const section = points ? new PlanPoints(drawn, points) : new PlanSection(drawn, new Rail(drawn.rail));
    const click = points ? `Click to throw points ${points.name}.` : 'Click to cut or repair its wire.';
    section.tip.append(`${name}: ${(to - from).toFixed(1)} m${this.send ? `. ${click}` : ''}`);
    if (this.send) {
      section.node.classList.add('clickable');
      section.node.addEventListener('click', () => this.click(drawn.index));
    }

    if (this.send && points) {
      Object.entries({ tabindex: 0, role: 'button', 'aria-label': `Throw points ${points.name}` })
        .forEach(([key, value]) => section.node.setAttribute(key, value));
      section.node.addEventListener('keydown', event => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        this.click(drawn.index);
      });
    }

    this.sections[drawn.index] = section;
    return section.node;
  }

  click(section) {
    const points = this.pointsIn.get(section);
    if (points === undefined) {
      this.send({ kind: this.frame.sections[section].cut ? 'repair' : 'cut', name: this.line.sections[section].name });
    } else if (this.frame.points[points].wanted) {
      this.send({ kind: 'throw', name: this.line.points[points].name, to: opposite[this.frame.points[points].wanted] });
    }
  }

  addSignal({ index, at, label: box }) {
    const signal = this.line.signals[index];
    const lamps = signalShape(signal);
    lamps.setAttribute('transform', transformTo(at));
    const label = new PlanLabel(box, signal.name);
    const node = shape('g', { class: 'lineside' }, lamps, label.node);
    if (signal.stopShare > 0) {
      const [from, to, right] = signal.facing === 'up' ? [1 - signal.stopShare, 1, -10] : [0, signal.stopShare, 10];
      node.append(shape('path', { class: 'stop-section', d: outlineOf(this.sections[signal.section].rail.spots(from, to, right)) }));
    }

    this.signals[index] = { node, label };
    return node;
  }

  draw(frame) {
    this.frame = frame;
    this.sections.forEach((section, index) => section.draw(frame.sections[index], frame.points[this.pointsIn.get(index)]));
    this.line.twoWays.forEach(({ sections }, index) => sections.forEach(section => this.sections[section].drawWay(frame.twoWays[index].way)));
    this.signals.forEach(({ node, label }, index) => {
      setAttribute(node, 'data-aspect', frame.signals[index].aspect ?? 'unknown');
      label.draw(signalText(frame.signals[index].aspect));
    });
    this.traffic.forEach(trains => trains.replaceChildren());
    for (const vehicle of frame.vehicles) {
      if (vehicle.places) this.traffic[this.sheetOf[vehicle.places[0].section]].append(this.trainOf(vehicle));
      if (vehicle.reportedPlace) this.traffic[this.sheetOf[vehicle.reportedPlace.section]].append(this.reportOf(vehicle));
    }
  }

  trainOf({ name, places, speed }) {
    const spots = places.flatMap(({ section, from, to, leg }) => this.sections[section].railFor(leg).spots(from, to));
    const body = new Rail(spots);
    if (body.length === 0) return '';
    const middle = body.at(0.5);

    // The end that leads is pointed while it moves.
    const point = Math.min(8, body.length / 2);
    const outline = body.trimmed(speed < 0 ? point : 0, speed > 0 ? point : 0);
    const nose = speed ? [shape('path',
      { d: `M-1 -8H0L${point} 0L0 8H-1Z`, transform: transformTo(outline.at(speed > 0 ? -1 : 0), speed > 0 ? 0 : 180) })] : [];
    const upright = transformTo(middle, Math.abs(middle.degrees) > 90 ? 180 : 0);
    return shape('g', { class: 'running' }, shape('path', { class: 'body', d: outlineOf(outline) }), ...nose,
      shape('text', { y: 4, transform: upright }, name));
  }

  reportOf({ name, places, reportedPlace: { section, from } }) {
    const mark = shape('path', { d: 'M0 6L5 15H-5Z' });
    const pose = this.sections[section].rail.at(from);
    const text = places ? [] : [shape('text', { y: 4, transform: Math.abs(pose.degrees) > 90 ? 'rotate(180)' : '' }, name)];
    return shape('g', { class: 'running', transform: transformTo(pose) }, mark, ...text);
  }
}
