// Rebuilds a framebuffer, or one pixel's history, from the recorded clears and fragments.

/** Whether some fragments up to this step were left out of the page. */
const isCut = ({target, drawsSoFar, unlisted}) =>
    unlisted || target.oversized || (target.cut_at !== null && drawsSoFar > target.cut_at);

const outputOf =
    (table,
     row) => [table.outputR[row], table.outputG[row], table.outputB[row], table.outputA[row]];

const resultOf = (table, row) =>
    [table.outputR[row] + table.changeR[row], table.outputG[row] + table.changeG[row],
     table.outputB[row] + table.changeB[row], table.outputA[row] + table.changeA[row]];

/** Tells `visitor` of all that happens to a target up to and including the step `last`. */
function replay(capture, target, last, visitor) {
  let tableIndex = 0;
  let row = 0;
  for (const step of capture.steps.slice(0, last.index + 1)) {
    if (step.target !== target) continue;
    if (step === step.pass.firstStep && step.pass.start) visitor.start(step.pass.start);
    if (step.clear) visitor.clear(step);
    for (; step.draw && tableIndex < target.fragments.length; ++tableIndex, row = 0) {
      const table = target.fragments[tableIndex];
      for (; table.draw[row] === step.draw.draw; ++row) visitor.fragment(step, table, row);
      if (row < table.draw.length) break;
    }
    if (isCut(step)) return;
  }
}

/** The values of `count` pixels; `place` is an index into them. */
class Buffers {
  constructor(count) {
    this.color = new Uint8Array(4 * count);
    this.depth = new Int32Array(count);
    this.stencil = new Uint8Array(count);
  }

  load(place, snapshot, pixel) {
    this.color.set(
        [snapshot.r[pixel], snapshot.g[pixel], snapshot.b[pixel], snapshot.a[pixel]], 4 * place);
    this.depth[place] = snapshot.depth[pixel];
    this.stencil[place] = snapshot.stencil[pixel];
  }

  clear(place, clear) {
    for (let channel = 0; channel < 4; ++channel) {
      if (clear.color_mask[channel]) this.color[4 * place + channel] = clear.color[channel];
    }
    if (clear.depth_mask) this.depth[place] = clear.depth;
    this.stencil[place] =
        (this.stencil[place] & ~clear.stencil_mask) | (clear.stencil & clear.stencil_mask);
  }

  write(place, table, row) {
    if (!wasShaded(table.fate[row])) return;
    if (table.fate[row] === WRITTEN) this.color.set(resultOf(table, row), 4 * place);
    if (table.wroteDepth[row]) this.depth[place] = table.depth[row];
    this.stencil[place] = table.stencilAfter[row];
  }

  at(place) {
    return {
      color: [...this.color.subarray(4 * place, 4 * place + 4)],
      depth: this.depth[place] / DEPTH_STEPS,
      stencil: this.stencil[place]
    };
  }
}

/** The step's framebuffer just after it. */
function frameAfter(capture, last) {
  const {width, height} = last.target;
  const count = width * height;
  const frame = new Buffers(count);
  frame.shaded = new Uint32Array(count);
  frame.writerTable = new Array(count).fill(null);  // with writerRow, the last fragment written
  frame.writerRow = new Int32Array(count);
  replay(capture, last.target, last, {
    start(snapshot) {
      for (let pixel = 0; pixel < count; ++pixel) frame.load(pixel, snapshot, pixel);
    },
    clear({clear}) {
      const [left, top, right, bottom] = clear.bounds;
      const erases = clear.color_mask.includes(true);
      for (let y = top; y < bottom; ++y) {
        for (let x = left; x < right; ++x) frame.clear(y * width + x, clear);
        if (erases) frame.writerTable.fill(null, y * width + left, y * width + right);
      }
    },
    fragment(step, table, row) {
      const pixel = table.pixel[row];
      frame.write(pixel, table, row);
      if (wasShaded(table.fate[row])) ++frame.shaded[pixel];
      if (table.fate[row] !== WRITTEN) return;
      frame.writerTable[pixel] = table;
      frame.writerRow[pixel] = row;
    },
  });
  return frame;
}

/** Every clear and fragment of one pixel in the whole frame, with the values it left behind. */
function historyOf(capture, target, {x, y}) {
  const pixel = y * target.width + x;
  const values = new Buffers(1);
  const entries = [];
  replay(capture, target, capture.steps.at(-1), {
    start: snapshot => values.load(0, snapshot, pixel),
    clear(step) {
      const [left, top, right, bottom] = step.clear.bounds;
      if (x < left || x >= right || y < top || y >= bottom) return;
      values.clear(0, step.clear);
      entries.push({step, after: values.at(0)});
    },
    fragment(step, table, row) {
      if (table.pixel[row] !== pixel) return;
      const before = values.at(0);
      values.write(0, table, row);
      entries.push({step, table, row, before, after: values.at(0)});
    },
  });
  return {entries, final: values.at(0)};
}

/** Calls `visit(table, row, firstCorner)` for each primitive's outline. */
function forEachOutline(target, visit) {
  for (const table of target.outlines) {
    for (let row = 0, corner = 0; row < table.draw.length; corner += table.corners[row++]) {
      visit(table, row, corner);
    }
  }
}

function addOutline(path, table, row, firstCorner) {
  const corner = index =>
      [table.x[firstCorner + index] / OUTLINE_STEPS, table.y[firstCorner + index] / OUTLINE_STEPS];
  // Closing with a line: closePath takes time in proportion to the whole path.
  path.moveTo(...corner(table.corners[row] - 1));
  for (let index = 0; index < table.corners[row]; ++index) path.lineTo(...corner(index));
}
