// A line through some spots, which runs in the up direction. A share of it goes from 0 at its start to 1 at its end.
class Rail {
  constructor(spots) {
    this.length = 0;
    this.pieces = [];
    spots.slice(1).forEach((to, index) => {
      const from = spots[index];
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      if (length > 0) this.pieces.push({ from, start: this.length, cosine: (to.x - from.x) / length, sine: (to.y - from.y) / length });
      this.length += length;
    });
  }

  static poseOn({ from, start, cosine, sine }, distance, right) {
    const ahead = distance - start;
    return { x: from.x + ahead * cosine - right * sine, y: from.y + ahead * sine + right * cosine,
      degrees: Math.atan2(sine, cosine) * 180 / Math.PI };
  }

  at(share, right = 0) {
    const distance = share * this.length;
    return Rail.poseOn(this.pieces.findLast(piece => piece.start <= distance) ?? this.pieces[0], distance, right);
  }

  spots(from, to, right = 0) {
    const corners = this.pieces.filter(({ start }) => start > from * this.length && start < to * this.length);
    return [this.at(from, right), ...corners.map(piece => Rail.poseOn(piece, piece.start, right)), this.at(to, right)];
  }

  // All of it but so many pixels at each end.
  trimmed(start, end) {
    return this.spots(start / this.length, 1 - end / this.length);
  }
}

const outlineOf = spots => `M${spots.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;

const transformTo = ({ x, y, degrees }, turn = 0) => `translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${(degrees + turn).toFixed(1)})`;
