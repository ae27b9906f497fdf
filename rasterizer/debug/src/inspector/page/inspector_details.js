// What a draw is given: uniforms, textures and its mesh. inspector/details.cpp writes these, and a
// heavy page may lack any of them.

const DETAIL_KINDS = ['inputs', 'source', 'texture', 'lookups', 'mesh', 'steps'];
const LOOKUP_UNITS = 2048;
const LEFT_OUT = 'not in this page, to keep it small; --max-megabytes or --serve has room';

const inflateText = async base64 => new TextDecoder().decode(await inflate(base64));

class Details {
  static UNPACK = {
    inputs: async data => JSON.parse(await inflateText(data)),
    source: inflateText,
    texture: data => loadImage(`data:image/png;base64,${data}`),
    lookups: unpackColumns,
    mesh: unpackColumns,
  };

  constructor(capture) {
    this.capture = capture;
    this.packed = new Map();
    this.unpacked = new Map();
    for (const [kind, key, data] of capture.details) {
      const name = `${DETAIL_KINDS[kind]} ${key}`;
      this.packed.has(name) ? this.packed.get(name).push(data) : this.packed.set(name, [data]);
    }
  }

  /** A promise, or undefined if it is left out. */
  get(kind, key) {
    const name = `${kind} ${key}`;
    if (!this.unpacked.has(name) && this.packed.has(name)) {
      this.unpacked.set(name, Details.UNPACK[kind](this.packed.get(name)[0]));
    }
    return this.unpacked.get(name);
  }

  /** The run of the fragment or the vertex that has this key. */
  async steps(draw, key) {
    const mark = `\t[${key.join(', ')}] `;
    for (const data of this.packed.get(`steps ${draw}`) ?? []) {
      const text = await inflateText(data);
      const start = text.indexOf(mark) + mark.length;
      if (start >= mark.length) return JSON.parse(text.slice(start, text.indexOf('\t', start)));
    }
    return null;
  }
}

const keyOf = ({table, row}) => [table.pixel[row], table.primitive[row], table.instance[row]];

/** A vector on one line, a matrix a row to a line, and an array an element after the other. */
function valueText({type, value}) {
  const [, kind, first, second, count] = /^(\D+)(\d)?(?:x(\d))?(?:\[(\d+)\])?$/.exec(type);
  const cell = number =>
      typeof number !== 'number' ? `${number}` : /^(float|vec|mat)$/.test(kind) ? numberText(number, 6) : `${number}`;
  const size = value.length / (count ?? 1);
  const lines = [];
  for (let start = 0; start < Math.min(value.length, 16 * size); start += size) {
    const cells = value.slice(start, start + size).map(cell);
    const rows = kind === 'mat' ? +(second ?? first) : 1;
    const width = rows > 1 ? Math.max(...cells.map(text => text.length)) : 0;
    for (let row = 0; row < rows; ++row) {
      const line = cells.filter((_, i) => i % rows === row).map(text => text.padStart(width));
      lines.push((count ? `[${start / size}] ` : '') + line.join(rows > 1 ? '  ' : ' '));
    }
  }
  return lines.join('\n') + (value.length > 16 * size ? '\n…' : '');
}

function valueList(values) {
  const list = definitions(values.map(value => [value.name, valueText(value)]));
  list.classList.add('values');
  return list;
}

const shaderColumn = (stage, {given: {name, uniforms}}) => element(
    'div', element('h3', `${stage} shader`), element('div.muted', name),
    uniforms.length ? valueList(uniforms) : element('p.muted', 'no uniforms'));

/** The lookups of one fragment: each with its sampler's number, and its place in the texture. */
function lookupsIn(columns, key) {
  const seen = [];  // how many rows before have a first lookup, a second, and so on
  for (let row = 0; row < columns[0].length; ++row) {
    const count = columns[3][row];
    if (key.every((part, index) => columns[index][row] === part)) {
      return Array.from({length: count}, (_, i) => {
        const [sampler, ...place] = [0, 1, 2].map(k => columns[4 + 3 * i + k][seen[i] ?? 0]);
        return {sampler, place: place.map(units => units / LOOKUP_UNITS)};
      });
    }
    for (let i = 0; i < count; ++i) seen[i] = (seen[i] ?? 0) + 1;
  }
  return [];
}

const WRAPS = {
  repeat: place => place - Math.floor(place),
  clamp_to_edge: place => Math.min(Math.max(place, 0), 1),
  mirrored_repeat: place => 1 - Math.abs(place - 2 * Math.floor(place / 2) - 1),
};

async function textureFigure(details, sampler, {key, wrap}, places) {
  const image = await details.get('texture', key);
  const isCube = sampler.type === 'samplerCube';
  const sheet = element(isCube ? 'div.texture.cube' : 'div.texture');
  if (image) {
    const canvas = element('canvas.picture');
    Object.assign(canvas, {width: image.width, height: image.height});
    canvas.getContext('2d').drawImage(image, 0, 0);
    sheet.append(canvas, ...places.map(place => {
      const [s, t] = place.map((part, axis) => isCube ? part : WRAPS[wrap[axis]](part));
      const mark = element('span.mark');
      Object.assign(mark.style, {left: `${100 * s}%`, bottom: `${100 * t}%`});
      return mark;
    }));
  }
  const at = places.slice(0, 4).map(place => place.map(part => part.toFixed(3)).join(', '));
  return element(
      'figure', image ? sheet : null,
      element(
          'figcaption', element('b', sampler.name), ` ${sampler.texture}; ${sampler.state}`,
          !sampler.complete && element('div.warning', 'incomplete, so its lookups are black'),
          !image && sampler.complete && element('div', `The picture is ${LEFT_OUT}.`),
          at.length > 0 && !isCube && element('div.numbers', `looked up at ${at.join('; ')}`)));
}

async function texturesSection(details, draw, inputs, entry) {
  const columns = entry && await details.get('lookups', draw);
  const lookups = columns ? lookupsIn(columns, keyOf(entry)) : [];
  const figures = await Promise.all([inputs.vertex, inputs.fragment].flatMap(
      shader => shader.given.samplers.map((sampler, index) => {
        const own = lookups.filter(each => shader === inputs.fragment && each.sampler === index);
        return textureFigure(details, sampler, shader.textures[index], own.map(each => each.place));
      })));
  const lacksLookups = entry && wasShaded(entry.table.fate[entry.row]) && !columns;
  return figures.length > 0 &&
      [element('h3', 'Textures'), element('div.textures', figures),
       lacksLookups && element('p.muted', `Its lookups, if it made any, are ${LEFT_OUT}.`)];
}

/** `points` are in a cube from -1 to 1, or null. Dragging and the arrows turn it. */
function meshFigure(caption, points, corners, perPrimitive, marked) {
  const canvas = Object.assign(element('canvas.mesh'), {width: 480, height: 480, tabIndex: 0});
  canvas.setAttribute('aria-label', `${caption}; arrows turn it`);
  let [yaw, pitch] = [0, 0];
  const draw = () => {
    const onScreen = ([x, y, z]) => {
      const depth = z * Math.cos(yaw) - x * Math.sin(yaw);
      return [
        240 + 150 * (x * Math.cos(yaw) + z * Math.sin(yaw)),
        240 - 150 * (y * Math.cos(pitch) - depth * Math.sin(pitch))
      ];
    };
    const pen = canvas.getContext('2d');
    const stroke = (shapes, strokeStyle, lineWidth) => {
      Object.assign(pen, {strokeStyle, lineWidth, lineCap: 'round', lineJoin: 'round'});
      pen.beginPath();
      for (const shape of shapes.filter(each => each.every(Boolean))) {
        pen.moveTo(...onScreen(shape.at(-1)).map(part => part + 0.01));
        for (const point of shape) pen.lineTo(...onScreen(point));
      }
      pen.stroke();
    };
    const shape = index => Array.from(
        corners.subarray(index * perPrimitive, (index + 1) * perPrimitive), row => points[row]);
    const square = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
    pen.clearRect(0, 0, 480, 480);
    stroke([-1, 1].flatMap(side => [square.map(([a, b]) => [a, b, side]), square.map(([a, b]) => [a, side, b])]), '#4a5164', 1.5);
    const all = Array.from({length: corners.length / perPrimitive}, (_, index) => shape(index));
    stroke(all, cssColor(EDGE), perPrimitive === 1 ? 4 : all.length > 1000 ? 0.4 : 1.2);
    if (all[marked]) stroke([all[marked]], '#f0c05a', 5);
  };
  const turn = (dx, dy) => {
    [yaw, pitch] = [yaw + dx, pitch + dy];
    draw();
  };
  canvas.onpointermove = ({buttons, movementX, movementY}) => buttons && turn(movementX / 80, movementY / 80);
  canvas.onkeydown = event => {
    if (!ARROWS[event.key]) return;
    event.preventDefault();
    turn(...ARROWS[event.key].map(step => step / 5));
  };
  draw();
  return element('figure', canvas, element('figcaption', caption));
}

/** The attribute that is most likely the position, fitted into the cube. */
function pointsBefore(attributes, floats, count) {
  const vectors = attributes.filter(({type}) => /^vec\d$/.test(type));
  const position = vectors.find(({name}) => /pos|vertex$/i.test(name)) ?? vectors[0];
  if (!position) return {};
  const axes = [0, 1, 2].map(axis => axis < position.components ? floats[position.first + axis] : new Float32Array(count));
  const bounds = axes.map(axis => axis.filter(Number.isFinite).sort()).map(sorted => [sorted[0], sorted.at(-1)]);
  const half = Math.max(...bounds.map(([low, high]) => high - low)) / 2 || 1;
  const points = Array.from({length: count}, (_, row) => axes.map((axis, k) => (axis[row] - (bounds[k][0] + bounds[k][1]) / 2) / half));
  return {points, name: position.name};
}

async function meshSection(details, draw, inputs, entry) {
  const columns = await details.get('mesh', draw);
  if (!columns) return [element('h3', 'Mesh'), element('p.muted', `It is empty, or ${LEFT_OUT}.`)];
  const [corners, ids] = columns;
  const [x, y, z, w, ...floats] = columns.slice(2).map(column => new Float32Array(column.buffer));
  const before = pointsBefore(inputs.vertex.inputs, floats, ids.length);
  const after = Array.from(w, (each, row) => each > 0 ? [x[row] / each, y[row] / each, -z[row] / each] : null);
  const marked = entry ? entry.table.instance[entry.row] * inputs.primitives + entry.table.primitive[entry.row] : -1;

  const vertexColumn = row => {
    const attribute = ({name, type, first, components}) => {
      const source = /^(float|vec|mat)/.test(type) ? floats : columns.slice(6);
      const numbers = source.slice(first, first + components).map(column => column[row]);
      return {name, type, value: type[0] === 'u' ? numbers.map(bits => bits >>> 0) : numbers};
    };
    const clip = {name: 'gives position', type: 'vec4', value: [x, y, z, w].map(axis => axis[row])};
    return element('div', element('h3', `Vertex ${ids[row]}`), valueList([...inputs.vertex.inputs.map(attribute), clip]));
  };
  const shown = corners.length / inputs.corners;
  const behind = after.includes(null) ? '; what reaches behind the camera is left out' : '';
  const rows = marked < 0 ? [] : [...corners.subarray(marked * inputs.corners, (marked + 1) * inputs.corners)];
  return [
    element('h3', shown < details.capture.draws[draw].counts.primitives ? `Mesh: its first ${counted(shown, 'primitive')}` : 'Mesh'),
    element(
        'div.columns',
        before.points ? meshFigure(`Before the vertex shader: ${before.name}`, before.points, corners, inputs.corners, marked) : null,
        meshFigure(`After it, in the view volume${behind}`, after, corners, inputs.corners, marked)),
    element('div.columns.wide', rows.map(vertexColumn))
  ];
}

/** For a draw, and one of its fragments if one is chosen. */
async function inputsPanel(details, draw, entry) {
  const inputs = await details.get('inputs', draw);
  if (!inputs) return [element('p.muted', `Its uniforms, textures and mesh are ${LEFT_OUT}.`)];
  return [
    element('h2', `What draw ${draw} is given`), await texturesSection(details, draw, inputs, entry),
    element('div.columns.wide', shaderColumn('Vertex', inputs.vertex), shaderColumn('Fragment', inputs.fragment)),
    await meshSection(details, draw, inputs, entry)
  ].flat().filter(Boolean);
}
