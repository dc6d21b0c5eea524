// A few neighbouring sections: a row for each, and on a plain line their diagram.
class Strip {
  static mostSections = 8;

  constructor(sections, send, hasDiagram) {
    this.hasLevels = sections.some(section => section.hasLevel);
    const toggleWire = send && (index => send({ kind: this.rows[index].cut ? 'repair' : 'cut', name: sections[index].name }));
    this.diagram = hasDiagram ? new Diagram(sections, toggleWire) : null;
    this.rows = sections.map((section, index) => this.rowOf(section, toggleWire && (() => toggleWire(index))));
    this.axis = [element('span', ''), element('span', '', 'Relay: up is clear'), element('span', '')];
    const headings = [
      element('th', 'name-column', 'Section'),
      element('th', 'state-column', 'State and reason'),
      this.hasLevels && element('th', 'level-column', Gauge.heading()),
      element('th', '', element('div', 'axis', ...this.axis)),
      send && element('th', 'wire-column', 'Wire'),
    ];
    const head = element('thead', '', element('tr', '', ...headings.filter(Boolean)));
    this.node = element('div', 'strip', this.diagram?.node ?? '',
      element('table', '', head, element('tbody', '', ...this.rows.map(row => row.node))));
  }

  rowOf(section, toggleWire) {
    const row = { state: element('td', 'state'), gauge: section.hasLevel ? new Gauge() : null, chart: new RelayChart(section.name), wire: toggleWire && button('Cut', toggleWire) };
    const cells = [
      element('th', '', section.name),
      row.state,
      this.hasLevels && element('td', '', row.gauge?.node ?? ''),
      element('td', '', row.chart.node),
      row.wire && element('td', '', row.wire),
    ];
    return { ...row, node: element('tr', 'section', ...cells.filter(Boolean)) };
  }

  isNearScreen() {
    const { top, bottom } = this.node.getBoundingClientRect();
    return bottom > -innerHeight && top < 2 * innerHeight;
  }

  draw(views, vehicles) {
    this.diagram?.draw(views, vehicles);
    views.forEach((view, index) => {
      const row = this.rows[index];
      row.cut = view.cut === true;
      setAttribute(row.node, 'data-state', view.state);
      setAttribute(row.state, 'title', reasonHelp[reasonOf(view)] ?? '');
      setText(row.state, stateText(view));
      row.gauge?.draw(view.circuit);
      if (row.wire) {
        setText(row.wire, row.cut ? 'Repair' : 'Cut');
        setAttribute(row.wire, 'data-cut', row.cut);
      }
    });
  }

  drawCharts(histories, period) {
    setText(this.axis[0], period.labels[0]);
    setText(this.axis[2], period.labels[1]);
    this.rows.forEach((row, index) => row.chart.draw(histories[index], period));
  }
}
