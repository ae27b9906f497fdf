'use strict';
// Unpacks the capture that inspector/capture.cpp writes into the page.

const FATES = [
  'clipped', 'culled', 'scissored', 'discarded', 'stencil-failed', 'depth-failed', 'masked',
  'written'
];
const WRITTEN = FATES.indexOf('written');
const FIRST_SHADED_FATE = FATES.indexOf('discarded');
const DEPTH_STEPS = 2 ** 24 - 1;
const OUTLINE_STEPS = 16;  // per pixel

// A varying is a count of its unit, a power of ten, or one of these.
const MOST_UNITS = 1e9;
const SPECIAL_VALUES = new Map([
  [MOST_UNITS + 1, 'huge'], [-MOST_UNITS - 1, '-huge'], [MOST_UNITS + 2, 'Infinity'],
  [-MOST_UNITS - 2, '-Infinity'], [MOST_UNITS + 3, 'NaN']
]);

// The columns of each kind of table, in order.
const FRAGMENT_COLUMNS = [
  'draw',          'pixel',        'primitive', 'instance',   'fate',
  'backFacing',    'samples',      'depth',     'wroteDepth', 'blockingDepth',
  'stencilBefore', 'stencilAfter', 'outputR',   'outputG',    'outputB',
  'outputA',       'changeR',      'changeG',   'changeB',    'changeA'
];
const OUTLINE_COLUMNS = ['draw', 'primitive', 'instance', 'culled', 'corners', 'x', 'y'];
const SNAPSHOT_COLUMNS = ['r', 'g', 'b', 'a', 'depth', 'stencil'];

const wasShaded = fate => fate >= FIRST_SHADED_FATE;

async function inflate(base64) {
  const stream = new DecompressionStream('deflate');
  const writer = stream.writable.getWriter();
  writer.write(Uint8Array.from(atob(base64), letter => letter.charCodeAt(0)));
  writer.close();
  const pieces = [];
  const reader = stream.readable.getReader();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value);
  }
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((start, piece) => (bytes.set(piece, start), start + piece.length), 0);
  return bytes;
}

/** The inverse of inspector/table.cpp: an array of columns of integers. */
async function unpackColumns(base64) {
  const bytes = await inflate(base64);
  let position = 0;
  const next = () => {
    let folded = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      more = bytes[position] >= 128;
      folded |= (bytes[position++] & 127) << shift;
    }
    return (folded >>> 1) ^ -(folded & 1);
  };
  const columns = [];
  while (position < bytes.length) {
    const order = next();
    const column = new Int32Array(next());
    for (let row = 0; row < column.length; ++row) column[row] = next();
    for (let round = 0; round < order; ++round) {
      for (let row = 1; row < column.length; ++row) column[row] += column[row - 1];
    }
    columns.push(column);
  }
  return columns;
}

async function unpackTable(base64, names) {
  const columns = await unpackColumns(base64);
  return Object.fromEntries(names.map((name, index) => [name, columns[index]]));
}

/** Only written fragments have varyings, and only as many as their draw: gives each its row. */
function spreadVaryings(capture, fragments, packed) {
  return packed.map((values, component) => {
    const column = new Int32Array(fragments.draw.length);
    for (let row = 0, next = 0; row < column.length; ++row) {
      const components = capture.draws[fragments.draw[row]].step.exponents.length;
      if (fragments.fate[row] === WRITTEN && component < components) column[row] = values[next++];
    }
    return column;
  });
}

async function unpackTarget(capture, target) {
  const unpackAll = (tables, names) => Promise.all(tables.map(table => unpackTable(table, names)));
  target.fragments = await unpackAll(target.fragments, FRAGMENT_COLUMNS);
  target.outlines = await unpackAll(target.outlines, OUTLINE_COLUMNS);
  for (const [index, packed] of target.varyings.entries()) {
    const fragments = target.fragments[index];
    fragments.varyings = spreadVaryings(capture, fragments, await unpackColumns(packed));
  }
}

function loadImage(url) {
  return new Promise((resolve, reject) => {
    const image = Object.assign(new Image(), {onload: () => resolve(image), onerror: reject});
    image.src = url;
  });
}

/** The capture with its tables unpacked, and objects in place of the numbers that name them. */
async function loadCapture(json) {
  const capture = JSON.parse(json);
  let drawsSoFar = 0;
  capture.steps.forEach((step, index) => {
    step.index = index;
    step.pass = capture.passes[step.pass];
    step.target = capture.targets[step.pass.target];
    step.pass.firstStep ??= step;
    step.draw = capture.draws[step.draw];
    if (step.draw) {
      step.draw.step = step;
      ++drawsSoFar;
    }
    step.drawsSoFar = drawsSoFar;
  });
  for (const pass of capture.passes) {
    pass.start &&= await unpackTable(pass.start, SNAPSHOT_COLUMNS);
    pass.picture &&= await loadImage(pass.picture);
  }
  for (const target of capture.targets) await unpackTarget(capture, target);
  return capture;
}
