// The canvas: a picture that zooms down to single pixels, pans, and reports clicks.

const cssColor = ([r, g, b]) => `rgb(${r} ${g} ${b})`;
const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const sizeKey = ({width, height}) => `${width}x${height}`;

class Viewer {
  static GRID_ZOOM = 10;
  static LABEL_ZOOM = 64;
  static MAX_ZOOM = 128;
  static DRAG_DISTANCE = 4;

  /** `events` has pick(pixel), hover() and zoom(factor). */
  constructor(canvas, events) {
    Object.assign(this, {canvas, events, size: null, pixel: null, highlight: null, fitted: true});
    this.pressed = new Map();  // the place of each finger, or of the mouse while its button is down
    this.pointer = null;
    this.poses = new Map();  // how a picture of each size was last zoomed and panned
    canvas.addEventListener('pointerdown', event => {
      this.pressed.set(event.pointerId, this.pointOf(event));
      this.dragged = this.pressed.size > 1;
    });
    canvas.addEventListener('pointermove', event => this.move(event));
    for (const type of ['pointerup', 'pointercancel', 'pointerleave']) {
      canvas.addEventListener(type, event => this.pressed.delete(event.pointerId));
    }
    canvas.addEventListener('pointerleave', () => {
      this.pointer = null;
      events.hover();
    });
    canvas.addEventListener('click', event => {
      const pixel = this.pixelAt(this.pointOf(event));
      if (pixel && !this.dragged) events.pick(pixel);
    });
    canvas.addEventListener('wheel', event => {
      event.preventDefault();
      this.zoomBy(2 ** (-Math.sign(event.deltaY) / 2), this.pointOf(event));
    }, {passive: false});
    new ResizeObserver(() => this.size && (this.fitted ? this.fit() : this.draw())).observe(canvas);
  }

  show(image, size, view) {
    const {zoom, origin, fitted} = this;
    if (this.size) this.poses.set(sizeKey(this.size), {zoom, origin, fitted});
    Object.assign(this, {image, size, view, fitted: true}, this.poses.get(sizeKey(size)));
    this.fitted ? this.fit() : this.draw();
  }

  get middle() {
    return {x: this.canvas.clientWidth / 2, y: this.canvas.clientHeight / 2};
  }

  pointOf(event) {
    const box = this.canvas.getBoundingClientRect();
    return {x: event.clientX - box.left, y: event.clientY - box.top};
  }

  /** Where on the canvas a pixel's center is. */
  centerOf({x, y}) {
    return {x: this.origin.x + (x + 0.5) * this.zoom, y: this.origin.y + (y + 0.5) * this.zoom};
  }

  pixelAt(point) {
    const x = Math.floor((point.x - this.origin.x) / this.zoom);
    const y = Math.floor((point.y - this.origin.y) / this.zoom);
    return x >= 0 && y >= 0 && x < this.size.width && y < this.size.height ? {x, y} : null;
  }

  /** One pointer drags. Two fingers drag and pinch; the browser scrolls the page for one. */
  move(event) {
    const point = this.pointer = this.pointOf(event);
    this.events.hover();
    const last = this.pressed.get(event.pointerId);
    if (!last || !(event.buttons & 1)) return;
    this.dragged ||= distance(point, last) > Viewer.DRAG_DISTANCE;
    if (!this.dragged) return;
    const other = [...this.pressed.values()].find(each => each !== last);
    this.pressed.set(event.pointerId, point);
    if (!other) return this.panBy(point.x - last.x, point.y - last.y);
    const stretch = distance(point, other) / Math.max(distance(last, other), 1);
    this.zoomBy(stretch, other);
    this.panBy(...['x', 'y'].map(
        axis => (point[axis] - other[axis] - stretch * (last[axis] - other[axis])) / 2));
  }

  panBy(dx, dy) {
    Object.assign(this, {origin: {x: this.origin.x + dx, y: this.origin.y + dy}, fitted: false});
    this.draw();
  }

  /** Pans just enough to keep the chosen pixel in sight. */
  follow() {
    if (this.fitted) return;
    const {x, y} = this.centerOf(this.pixel);
    const margin = Math.min(this.zoom + 24, this.middle.x, this.middle.y);
    const shift = (place, length) => Math.min(Math.max(place, margin), length - margin) - place;
    this.panBy(shift(x, this.canvas.clientWidth), shift(y, this.canvas.clientHeight));
  }

  fit() {
    const {clientWidth, clientHeight} = this.canvas;
    const room = Math.min(clientWidth / this.size.width, clientHeight / this.size.height);
    this.zoom = room >= 1 ? Math.min(Math.floor(room), Viewer.MAX_ZOOM) : room;
    this.origin = {
      x: Math.round((clientWidth - this.size.width * this.zoom) / 2),
      y: Math.round((clientHeight - this.size.height * this.zoom) / 2)
    };
    this.fitted = true;
    this.draw();
  }

  /** Keeps `point` still; without one, brings the chosen pixel to the middle. */
  zoomBy(factor, point) {
    const {middle} = this;
    const from = point ?? (this.pixel ? this.centerOf(this.pixel) : middle);
    const to = point ?? middle;
    const zoom = Math.min(Math.max(this.zoom * factor, 1 / 64), Viewer.MAX_ZOOM);
    this.origin = {
      x: to.x - (from.x - this.origin.x) * zoom / this.zoom,
      y: to.y - (from.y - this.origin.y) * zoom / this.zoom
    };
    Object.assign(this, {zoom, fitted: false});
    this.draw();
  }

  draw() {
    const {canvas, zoom, origin, size} = this;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    const pen = canvas.getContext('2d');
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.transform(zoom, 0, 0, zoom, origin.x, origin.y);  // one unit is now one pixel
    pen.imageSmoothingEnabled = zoom < 1;
    pen.drawImage(this.image, 0, 0, size.width, size.height);
    const frame = new Path2D();
    frame.rect(-0.5 / zoom, -0.5 / zoom, size.width + 1 / zoom, size.height + 1 / zoom);
    this.stroke(pen, frame, '#3a4052', 1);
    if (zoom >= Viewer.GRID_ZOOM) this.drawGrid(pen);
    this.drawOutlines(pen);
    if (this.pixel) this.drawMarker(pen);
    this.events.zoom(zoom);
    this.events.hover();
  }

  stroke(pen, path, color, width) {
    Object.assign(pen, {strokeStyle: color, lineWidth: width / this.zoom, lineJoin: 'bevel'});
    pen.stroke(path);
  }

  /** Visible on any color. */
  strokeWithShadow(pen, path, color) {
    this.stroke(pen, path, '#000c', 3.5);
    this.stroke(pen, path, color, 1.5);
  }

  drawOutlines(pen) {
    pen.save();
    pen.beginPath();
    pen.rect(0, 0, this.size.width, this.size.height);
    pen.clip();
    for (const [path, color] of this.view?.lines ?? [])
      this.stroke(pen, path, cssColor(color), 0.8);
    if (this.highlight) this.strokeWithShadow(pen, this.highlight, '#f0c05a');
    pen.restore();
  }

  drawGrid(pen) {
    const {canvas, zoom, origin, size} = this;
    const visible = (start, length, count) =>
        [Math.max(0, Math.floor(-start / zoom)),
         Math.min(count, Math.ceil((length - start) / zoom))];
    const [left, right] = visible(origin.x, canvas.clientWidth, size.width);
    const [top, bottom] = visible(origin.y, canvas.clientHeight, size.height);
    const grid = new Path2D();
    for (let x = left; x <= right; ++x) grid.rect(x, top, 0, bottom - top);
    for (let y = top; y <= bottom; ++y) grid.rect(left, y, right - left, 0);
    this.stroke(pen, grid, '#80808048', 1);
    for (let y = top; this.view && zoom >= Viewer.LABEL_ZOOM && y < bottom; ++y) {
      for (let x = left; x < right; ++x) this.drawValue(pen, x, y);
    }
  }

  drawValue(pen, x, y) {
    const pixel = y * this.size.width + x;
    const [r, g, b] = this.view.color(pixel);
    const words = this.view.value(pixel).replace(/^≈ |,/g, '').split(' ');
    pen.save();
    pen.transform(1 / this.zoom, 0, 0, 1 / this.zoom, x + 0.5, y + 0.5);
    Object.assign(pen, {
      font: '10px monospace',
      textAlign: 'center',
      textBaseline: 'middle',
      fillStyle: 3 * r + 6 * g + b > 1300 ? '#000b' : '#fffc'
    });
    words.forEach((word, line) => pen.fillText(word, 0, 12 * (line - (words.length - 1) / 2)));
    pen.restore();
  }

  drawMarker(pen) {
    const side = Math.max(1, 9 / this.zoom);
    const marker = new Path2D();
    marker.rect(this.pixel.x + (1 - side) / 2, this.pixel.y + (1 - side) / 2, side, side);
    this.strokeWithShadow(pen, marker, '#fff');
  }
}
