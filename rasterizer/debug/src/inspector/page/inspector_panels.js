// The lists and tables around the picture. Strings only ever become text nodes, never markup.

/** `element('dd.numbers', 'text', child)`; null and false children are left out. */
function element(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  node.append(...children.flat(2).filter(child => child !== null && child !== false));
  return node;
}

function swatch(color) {
  const node = element('span.swatch');
  node.style.background = cssColor(color);
  return node;
}

/** Rows are [term, ...description], or false. */
const definitions = rows => element(
    'dl',
    rows.filter(Boolean).map(
        ([term, ...description]) => [element('dt', term), element('dd', description)]));

const countText = count => count.toLocaleString('en-US');
const counted = (count, noun) => `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
const drawName = draw => `Draw ${draw.draw}${draw.label ? ` · ${draw.label}` : ''}`;

const fragmentParts =
    counts => ['written', 'scissored', 'discarded', 'stencil-failed', 'depth-failed', 'masked'].map(
        fate => [fate, counts[fate.replace('-', '_')]]);

const primitiveParts = ({primitives, clipped, culled, degenerate}) => [
    ['rasterized', primitives - clipped - culled - degenerate], ['clipped', clipped],
    ['culled', culled], ['degenerate', degenerate]];

function bar(parts) {
  return element('div.bar', parts.map(([name, count]) => {
    const part = element(`span.${name}`);
    part.style.flexGrow = count;
    return part;
  }));
}

function stepButton(step) {
  const {draw} = step;
  if (!draw) {
    return element(
        'button', step.clear && step.target.has_color ? swatch(step.clear.color) : element('span'),
        element('span.name.muted', step.title));
  }
  const button = element(
      'button', element('span.index.numbers', `${draw.draw}`),
      element('span.name', draw.label || step.title),
      element('span.warning', draw.diagnoses.length ? '⚠' : ''), bar(fragmentParts(draw.counts)));
  button.title = drawName(draw);
  return button;
}

function passHeading(capture, {pass, target}) {
  return [
    element('h3', `Pass ${capture.passes.indexOf(pass)}${target.main ? '' : ' · offscreen'}`),
    element('p', target.description)
  ];
}

function countsColumn(noun, parts, more) {
  const total = parts.reduce((sum, [, count]) => sum + count, 0);
  const list = definitions([
    ...parts.map(
        ([name, count]) => [
            [element(`span.dot.${name}`), name.replace('-', ' ')],
            element(count ? 'span' : 'span.none', countText(count))]),
    ...more.map(([name, count]) => [name, countText(count)])
  ]);
  return element('div.counts', element('h3', counted(total, noun)), bar(parts), list);
}

function stepPanel(step) {
  const stateColumn = state =>
      element('div', element('h3', 'State'), definitions(Object.entries(state)));
  if (!step.draw) {
    return [
      element('h2', step.title), step.state ? element('div.columns', stateColumn(step.state)) : ''
    ];
  }
  const {counts, diagnoses, state} = step.draw;
  return [
    element('h2', drawName(step.draw)),
    ...diagnoses.map(({message}) => element('p.notice', message)),
    element(
        'div.columns',
        countsColumn('primitive', primitiveParts(counts), [['vertices', counts.vertices]]),
        countsColumn('fragment', fragmentParts(counts), [['shaded', counts.shaded]]),
        stateColumn(state))
  ];
}

/** With enough digits to tell them apart. */
function depthTexts(...depths) {
  const texts = digits => depths.map(depth => (depth / DEPTH_STEPS).toFixed(digits));
  let digits = 4;
  while (depths[0] !== depths[1] && new Set(texts(digits)).size === 1) ++digits;
  return texts(digits);
}

function reasonOf({step, table, row}) {
  switch (FATES[table.fate[row]]) {
    case 'clipped': return 'this part of it is outside the view volume';
    case 'culled': return `it faces ${table.backFacing[row] ? 'away' : 'the viewer'}`;
    case 'scissored': return `outside the scissor box ${step.draw.state.scissor}`;
    case 'discarded':
      return `by the fragment shader${step.draw.state.alpha_to_coverage ? ' or by its alpha' : ''}` +
        (step.draw.state.sample_coverage ? ' or by sample coverage' : '');
    case 'masked': return 'passed the tests, but the color mask is shut';
    case 'depth-failed': {
      const [incoming, stored] = depthTexts(table.depth[row], table.blockingDepth[row]);
      return `${incoming} ${step.depth_compare} ${stored} is false`;
    }
    case 'stencil-failed': {
      const {reference, compare, mask} = step.stencil[table.backFacing[row]];
      return `${reference & mask} ${compare} ${table.stencilBefore[row] & mask} is false`;
    }
    default: return null;
  }
}

const colorRow = (term, color) => [term, swatch(color), bytesText(color)];

/** What a written fragment did to the pixel's color, where that is more than to replace it. */
function mergeRows({step, before, after}, output) {
  const mean = step.target.samples > 1 ? ` (mean of ${step.target.samples} samples)` : '';
  const note = element('span.muted', mean);
  const differs = bytesText(output) !== bytesText(after.color);
  return [
    step.blend && ['blend', step.blend],
    step.blend && [...colorRow('onto', before.color), note.cloneNode(true)],
    step.channels && ['channels', step.channels],
    (step.blend || differs) && [...colorRow('pixel now', after.color), note]
  ];
}

function fragmentRows(entry) {
  const {step, table, row} = entry;
  if (!wasShaded(table.fate[row])) return [];
  const {target} = step;
  const written = table.fate[row] === WRITTEN;
  const output = outputOf(table, row);
  return [
    target.samples > 1 &&
        ['samples', [0, 1, 2, 3].filter(k => table.samples[row] >> k & 1).join(' ')],
    ['depth', (table.depth[row] / DEPTH_STEPS).toFixed(6)],
    ...(written && table.varyings ? step.varyings : [])
        .map(varying => [varying.name, varyingText(varyingOf(step, table, row, varying))]),
    target.has_color && colorRow('shader', output),
    ...written && target.has_color ? mergeRows(entry, output) : [],
    table.stencilBefore[row] !== table.stencilAfter[row] &&
        ['stencil', `${table.stencilBefore[row]} → ${table.stencilAfter[row]}`]
  ];
}

function fragmentEntry(capture, entry, {x, y}) {
  const {step, table, row} = entry;
  const fate = FATES[table.fate[row]];
  const instance = step.instances > 1 ? table.instance[row] : null;
  // The options go before another program's command line, unless the dashes are in quotes.
  const [, start = capture.debug_command, program = ''] =
      capture.debug_command.match(/^([^']*?)( -- .*)$/s) ?? [];
  const command = `${start} --draw ${step.draw.draw}` +
      (instance === null ? '' : ` --instance ${instance}`) +
      ` --primitive ${table.primitive[row]} --pixel ${x},${y}${program}`;
  const node = element(
      `article.entry.${fate}`,
      element(
          'header',
          element(
              'span', drawName(step.draw),
              element(
                  'span.muted', instance === null ? '' : ` · instance ${instance}`,
                  ` · primitive ${table.primitive[row]}`)),
          element('span.badge', fate)),
      reasonOf(entry) && element('p.reason', reasonOf(entry)), definitions(fragmentRows(entry)),
      capture.debug_command !== '' &&
          element(
              'details', element('summary', 'Stop here in gdb'), element('code.command', command)));
  Object.assign(node.dataset, {draw: step.draw.draw, primitive: table.primitive[row], fate});
  return node;
}

const valueRows = (target, {color, depth, stencil}) =>
    [target.has_color && colorRow('color', color), target.has_depth && ['depth', depth.toFixed(6)],
     target.has_stencil && ['stencil', `${stencil}`]];

function clearEntry({step, after}) {
  return element(
      'article.entry.clear', element('header', 'Clear'),
      definitions(valueRows(step.target, after)));
}

function historySummary(target, {x, y}, {final, entries}) {
  const count = entries.filter(entry => entry.table).length;
  const whole = target.cut_at === null;
  const color = whole && target.has_color ? `ends as ${bytesText(final.color)} · ` : '';
  return [
    element(
        'div.summary', whole && target.has_color && swatch(final.color),
        element(
            'div', element('h2', `Pixel ${x},${y}`),
            element('div.muted', `${color}${counted(count, 'fragment')}`))),
    ...whole ? [] : [element(
                        'p.notice',
                        `Fragments are missing from draw ${target.cut_at} on; ` +
                            'a trace of this pixel has them all.')]
  ];
}
