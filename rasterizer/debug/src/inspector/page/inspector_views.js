// The ways to look at a frame. Each view gives `color(pixel)` as [r, g, b], `value(pixel)` as text,
// and a `legend` of [color, label] pairs; the wireframe adds `lines` to draw on top.

const NOTHING = [16, 18, 24];
const HEAT = [
  NOTHING, [38, 70, 140], [36, 150, 170], [98, 200, 110], [240, 210, 80], [245, 140, 60],
  [230, 70, 70], [255, 235, 235]
];
const EDGE = [124, 196, 255];
const NOT_A_NUMBER = [255, 0, 255];
const CULLED_EDGE = [92, 76, 134];

const bytesText = color => color.join(' ');
const numberText = (number, digits = 4) => String(Number(number.toPrecision(digits)));

/** A bright color that differs between neighboring numbers. */
function colorOfNumber(number) {
  const hash = Math.imul(number + 1, 0x9e3779b1);
  return [24, 16, 8].map(shift => 70 + ((hash >>> shift) & 255) * 185 / 255);
}

function colorView({frame}) {
  const {color} = frame;
  return {
    color: pixel => [color[4 * pixel], color[4 * pixel + 1], color[4 * pixel + 2]],
    value: pixel => bytesText(frame.at(pixel).color),
    legend: []
  };
}

function wireframeView(shown) {
  const paths = [new Path2D(), new Path2D()];
  forEachOutline(shown.step.target, (table, row, corner) => {
    if (table.draw[row] >= shown.step.drawsSoFar) return;
    addOutline(paths[table.culled[row]], table, row, corner);
  });
  const picture = colorView(shown);
  return {
    color: pixel => picture.color(pixel).map((value, channel) => NOTHING[channel] + value / 6),
    value: picture.value,
    legend: [[EDGE, 'rasterized'], [CULLED_EDGE, 'culled']],
    lines: [[paths[1], CULLED_EDGE], [paths[0], EDGE]]
  };
}

/** Stretched over the depths that occur, since perspective crowds them all near 1. */
function depthView({frame}) {
  let [near, far] = [DEPTH_STEPS, 0];
  for (const depth of frame.depth) {
    if (depth < DEPTH_STEPS) [near, far] = [Math.min(near, depth), Math.max(far, depth)];
  }
  const gray = depth => Array(3).fill(255 - 205 * (depth - near) / Math.max(far - near, 1));
  const text = depth => (depth / DEPTH_STEPS).toFixed(6);
  const drawn = near <= far ? [[gray(near), text(near)], [gray(far), text(far)]] : [];
  return {
    color: pixel => frame.depth[pixel] < DEPTH_STEPS ? gray(frame.depth[pixel]) : NOTHING,
    value: pixel => text(frame.depth[pixel]),
    legend: [...drawn, [NOTHING, '1']]
  };
}

function stencilView({frame}) {
  const color = value => value === 0 ? NOTHING : colorOfNumber(value);
  const present = [...new Set(frame.stencil)].sort((a, b) => a - b).slice(0, 12);
  return {
    color: pixel => color(frame.stencil[pixel]),
    value: pixel => `${frame.stencil[pixel]}`,
    legend: present.map(value => [color(value), `${value}`])
  };
}

function overdrawView({frame}) {
  const hottest = HEAT.length - 1;
  return {
    color: pixel => HEAT[Math.min(frame.shaded[pixel], hottest)],
    value: pixel => `${frame.shaded[pixel]} shaded`,
    legend: HEAT.map((color, count) => [color, count < hottest ? `${count}` : `${count}+`])
  };
}

/** `describe(table, row)` for the fragment that wrote a pixel last, or else `otherwise`. */
const ofWriter = (frame, describe, otherwise) => pixel =>
    (frame.writerTable[pixel] && describe(frame.writerTable[pixel], frame.writerRow[pixel])) ??
    otherwise;

function primitiveView({frame}) {
  const identity = (table, row) =>
      table.primitive[row] + 7919 * table.draw[row] + 104729 * table.instance[row];
  const name = (table, row) => `draw ${table.draw[row]}, primitive ${table.primitive[row]}`;
  return {
    color: ofWriter(frame, (table, row) => colorOfNumber(identity(table, row)), NOTHING),
    value: ofWriter(frame, name, ''),
    legend: []
  };
}

/** A varying of one fragment: each component's number, and its text with the digits that hold. */
function varyingOf(step, table, row, varying) {
  if (!varying || !table.varyings) return null;
  return step.exponents.slice(varying.first, varying.first + varying.components)
      .map((exponent, component) => {
        const count = table.varyings[varying.first + component][row];
        const value = count > MOST_UNITS + 2 ? NaN : count * 10 ** exponent;
        return {value, text: SPECIAL_VALUES.get(count) ?? value.toFixed(Math.max(-exponent, 0))};
      });
}

const varyingText = components => `≈ ${components.map(({text}) => text).join(' ')}`;

/** From the 2nd to the 98th percentile, so that a few wild values do not flatten the rest. */
function usualRange(values) {
  const sorted = Float64Array.from(values.filter(value => !Number.isNaN(value))).sort();
  const margin = Math.floor(sorted.length / 50);
  return sorted.length ? [sorted[margin], sorted.at(-1 - margin)] : [0, 0];
}

/** One scale, that of the legend, for every draw in sight that has a varying of this name. */
function varyingView({capture, frame, step, varying: index}) {
  const chosen = step.varyings?.[index];
  const isSame = ({name, components}) => name === chosen?.name && components === chosen.components;
  const read = ofWriter(frame, (table, row) => {
    const writer = capture.draws[table.draw[row]].step;
    return varyingOf(writer, table, row, writer.varyings.find(isSame));
  }, null);

  const samples = [];
  const stride = 2 * Math.floor(frame.depth.length / 100000) + 1;
  for (let pixel = 0; pixel < frame.depth.length; pixel += stride) samples.push(read(pixel));
  const ranges = Array.from(
      {length: Math.min(chosen?.components ?? 0, 3)},
      (_, component) => usualRange(samples.filter(Boolean).map(each => each[component].value)));

  const color = pixel => {
    const components = read(pixel);
    if (!components) return NOTHING;
    if (components.some(({value}) => Number.isNaN(value))) return NOT_A_NUMBER;
    const levels = ranges.map(([low, high], component) => {
      const {value} = components[component];
      return high > low ? 255 * (value - low) / (high - low) : 128 + 127 * Math.sign(value - low);
    });
    return levels.length === 1 ? Array(3).fill(levels[0]) : [...levels, 0].slice(0, 3);
  };
  const keys = ranges.length === 1 ? [[255, 255, 255]] : [[255, 0, 0], [0, 255, 0], [0, 0, 255]];
  const legend =
      ranges.map((range, component) => [keys[component], range.map(end => numberText(end)).join(' to ')]);
  if (samples.some(each => each?.some(({value}) => Number.isNaN(value)))) {
    legend.push([NOT_A_NUMBER, 'NaN']);
  }
  return {color, value: pixel => read(pixel) ? varyingText(read(pixel)) : '', legend};
}

const VIEWS = {
  color: {title: 'Color', make: colorView, fits: target => target.has_color},
  wireframe: {title: 'Wireframe', make: wireframeView},
  depth: {title: 'Depth', make: depthView, fits: target => target.has_depth},
  stencil: {title: 'Stencil', make: stencilView, fits: target => target.has_stencil},
  overdraw: {title: 'Overdraw', make: overdrawView},
  primitive: {title: 'Primitive', make: primitiveView},
  varying: {make: varyingView},
};

function paint(view, {width, height}) {
  const image = new ImageData(width, height);
  for (let pixel = 0; pixel < width * height; ++pixel) {
    [image.data[4 * pixel], image.data[4 * pixel + 1], image.data[4 * pixel + 2]] =
        view.color(pixel);
    image.data[4 * pixel + 3] = 255;
  }
  const canvas = Object.assign(document.createElement('canvas'), {width, height});
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas;
}
