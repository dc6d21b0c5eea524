// A title and the lines below it, in the box that the drawing has kept for them.
class PlanLabel {
  static lineHeight = 14;
  static ruler = Object.assign(document.createElement('canvas').getContext('2d'), { font: '600 13px system-ui, sans-serif' });

  constructor({ left, top, right, bottom }, title) {
    const count = Math.round((bottom - top) / PlanLabel.lineHeight);
    const lineAt = index =>
      shape('text', { class: index ? 'detail' : 'name', x: (left + right) / 2, y: top + PlanLabel.lineHeight * index + 11 });
    const [name, ...details] = Array.from({ length: count }, (_, index) => lineAt(index));
    name.append(title);
    if (PlanLabel.ruler.measureText(title).width > right - left) {
      name.setAttribute('textLength', right - left);
      name.setAttribute('lengthAdjust', 'spacingAndGlyphs');
    }

    this.details = details;
    this.node = shape('g', { class: 'caption' }, name, ...details);
  }

  draw(...texts) {
    this.details.forEach((detail, index) => setText(detail, texts[index] ?? ''));
  }
}

// One section of a track plan: hollow, solid or hatched, as on a plain line.
class PlanSection {
  static joint = 2;

  constructor(drawn, rail) {
    this.rail = rail;
    this.label = new PlanLabel(drawn.label, drawn.title);
    this.strokes = ['target', 'outer', 'inner'].map(kind => shape('path', { class: kind }));
    this.tip = shape('title', {});
    this.way = shape('path', { class: 'way' });
    const { x, y } = rail.at(0.3);
    this.cut = shape('text', { class: 'cut', x, y: y + 6 });
    this.node = shape('g', { class: 'track' }, this.tip, ...this.strokes, this.way, this.cut, this.label.node);
    this.lay(rail.trimmed(PlanSection.joint, PlanSection.joint));
  }

  railFor() {
    return this.rail;
  }

  // Without these, two hatched sections would look like one.
  jointMarks(shares = [0, 1]) {
    return shares.map(share => outlineOf([this.rail.at(share, -8), this.rail.at(share, 8)])).join('');
  }

  lay(spots) {
    this.strokes.forEach(stroke => setAttribute(stroke, 'd', outlineOf(spots)));
  }

  draw(view, points) {
    setAttribute(this.node, 'data-state', view.state);
    setText(this.cut, view.cut ? '✂' : '');
    this.label.draw(...(points ? [pointsLabel(points)] : []), view.cab ? aspectText(view.step) : '');
  }

  // An arrowhead for the way that is set, or a diamond for neither.
  drawWay(way) {
    setAttribute(this.way, 'data-way', way ?? 'neither');
    setAttribute(this.way, 'd', way === 'up' || way === 'down' ? 'M-8 -10L10 0L-8 10Z' : 'M-9 0L0 -9L9 0L0 9Z');
    setAttribute(this.way, 'transform', transformTo(this.rail.at(0.5), way === 'down' ? 180 : 0));
  }
}

// A section with points. The leg that is set is drawn whole, and a leg that is not is thin and stops short of the blades.
class PlanPoints extends PlanSection {
  static gap = 20;

  constructor(drawn, { facing }) {
    const through = leg => new Rail(facing === 'up' ? [...drawn.rail, ...leg] : [...leg, ...drawn.rail]);
    super(drawn, through(drawn.normal));
    this.facing = facing;
    this.toe = new Rail(drawn.rail);
    this.legs = { normal: this.rail, reverse: through(drawn.reverse) };
    const [start, end] = facing === 'up' ? [PlanPoints.gap, PlanSection.joint] : [PlanSection.joint, PlanPoints.gap];
    const thin = ['normal', 'reverse'].flatMap(leg =>
      ['target', 'leg'].map(kind => shape('path', { class: kind, d: outlineOf(new Rail(drawn[leg]).trimmed(start, end)) })));
    const { x, y } = this.toe.at(facing === 'up' ? 1 : 0);
    this.node.classList.add('points');
    this.tip.after(...thin);
    this.way.before(shape('circle', { class: 'blades', cx: x, cy: y, r: 7.5 }));
  }

  railFor(leg) {
    return this.legs[leg ?? 'normal'];
  }

  // An arrow here would hide how they lie. The sections on either side show the way.
  drawWay() {}

  jointMarks() {
    return super.jointMarks([this.facing === 'up' ? 0 : 1]);
  }

  draw(view, points) {
    super.draw(view, points);
    this.lay((this.legs[points.lie] ?? this.toe).trimmed(PlanSection.joint, PlanSection.joint));
    setAttribute(this.node, 'data-lie', points.lie ?? 'unknown');
    setAttribute(this.node, 'data-free', points.unread ?? points.free ?? 'unknown');
    setAttribute(this.node, 'data-waiting', isWaiting(points));
  }
}
