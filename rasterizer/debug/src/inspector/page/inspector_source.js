// Steps forward and back through a GLSL shader's run for one fragment, or one of its vertices.

/** As in a trace's JSON: from the page itself, or else from the program that serves it. */
async function runsOf(details, entry, {x, y}) {
  const draw = entry.step.draw.draw;
  const [, primitive, instance] = keyOf(entry);
  const url = details.capture.trace_url;
  if (url) {
    const answer = await fetch(`${url}?draw=${draw}&pixel=${x},${y}`);
    if (!answer.ok) throw new Error(await answer.text());
    return (await answer.json()).fragments.find(each => each.primitive === primitive && each.instance === instance);
  }
  const fragment = await details.steps(draw, keyOf(entry));
  const vertices = await Promise.all((fragment?.vertices ?? []).map(id => details.steps(draw, [id, instance])));
  return fragment && {...fragment, vertices: vertices.filter(Boolean)};
}

class SourcePanel {
  /** A run has a `title`, its `lines`, the values it is `given`, and the text of each file. */
  constructor(runs) {
    this.runs = runs;
    const menu = element('select', runs.map((run, index) => new Option(run.title, index)));
    menu.setAttribute('aria-label', 'Shader run');
    menu.onchange = () => this.open(runs[menu.value]);
    const button = (name, text, action) => {
      const node = Object.assign(element('button', text), {id: `line-${name}`, onclick: action});
      node.setAttribute('aria-label', name);
      return node;
    };
    this.toFault = button('fault', 'First NaN', () => this.go(this.faultIndex()));
    this.slider = Object.assign(element('input'), {type: 'range', min: 0, oninput: () => this.go(+this.slider.value)});
    this.slider.setAttribute('aria-label', 'Step');
    this.code = Object.assign(element('div.code'), {tabIndex: 0});
    this.code.setAttribute('aria-label', 'Source; left and right step');
    this.code.onkeydown = event => {
      const to = {ArrowLeft: this.index - 1, ArrowRight: this.index + 1, Home: 0, End: Infinity}[event.key];
      if (to === undefined) return;
      event.preventDefault();
      this.go(to);
    };
    this.place = element('p.muted');
    this.variables = element('div.variables');
    this.nodes = [
      element('div.toolbar', menu, element('div', this.toFault, ' ', button('back', '◀ Back', () => this.go(this.index - 1)), ' ', button('forward', 'Step ▶', () => this.go(this.index + 1)))),
      this.slider, this.code, this.place, this.variables
    ];
    this.open(runs[0]);
  }

  faultIndex() {
    return this.run.lines.findIndex(step => step.first_not_finite);
  }

  open(run) {
    Object.assign(this, {run, file: null});
    this.slider.max = run.lines.length - 1;
    this.toFault.hidden = this.faultIndex() < 0;
    this.go(0);
  }

  showFile(file) {
    this.file = file;
    const reached = new Set(this.run.lines.filter(step => step.file === file).map(step => step.line));
    const lines = (this.run.texts.get(file) ?? '').trimEnd().split(/\r?\n/);
    this.code.replaceChildren(...lines.map((text, index) => {
      const line = element(reached.has(index + 1) ? 'div.reached' : 'div', element('span', `${index + 1}`), text);
      line.onclick = () => this.goToLine(index + 1);
      return line;
    }));
  }

  /** Its next visit, or else its first. */
  goToLine(line) {
    const isThere = step => step.line === line && step.file === this.file && !step.folded;
    const next = this.run.lines.findIndex((step, index) => index > this.index && isThere(step));
    const first = this.run.lines.findIndex(isThere);
    if (first >= 0) this.go(next >= 0 ? next : first);
  }

  go(index) {
    const {lines} = this.run;
    this.slider.value = this.index = Math.min(Math.max(index, 0), lines.length - 1);
    const step = lines[this.index];
    if (step.file !== this.file) this.showFile(step.file);
    this.code.querySelector('.current')?.classList.remove('current');
    const line = this.code.children[step.line - 1];
    line?.classList.add('current');
    if (line) this.code.scrollTop = line.offsetTop - this.code.clientHeight / 2;
    const what = step.folded ? `${counted(step.folded, 'more line')} of the loop` : `line ${step.line} of ${step.file}`;
    this.place.replaceChildren(
        `Step ${this.index + 1} of ${lines.length}: after ${what}, in ${step.function}`,
        step.first_not_finite ? element('span.bad', ' · the first NaN or infinity') : '');
    this.showVariables(step);
  }

  /** Those of the running call and the globals; what this line wrote comes first. */
  showVariables(now) {
    const isInScope = value => value.call < 0 || value.call === now.call;
    const values = new Map();
    for (const value of [...this.run.given, ...this.run.lines.slice(0, this.index + 1).flatMap(step => step.writes.filter(isInScope))]) {
      values.delete(value.name);
      values.set(value.name, value);
    }
    const list = valueList([...values.values()].reverse());
    for (const node of [...list.children].slice(0, 2 * now.writes.filter(isInScope).length)) {
      node.classList.add('changed');
    }
    this.variables.replaceChildren(list);
  }
}

/** Nothing for a draw whose shaders are not GLSL. */
async function sourcePanel(details, entry, pixel) {
  const inputs = await details.get('inputs', entry.step.draw.draw);
  if (!inputs?.fragment.sources.length) return [];
  const heading = element('h2', `${drawName(entry.step.draw)}, line by line`);
  const fragment = await runsOf(details, entry, pixel);
  if (!fragment) {
    return [heading, element('p.notice', 'The steps of this pixel do not fit in the page. ' +
        '`rastrum inspect --serve` works them out for any pixel, and so does `rastrum trace --lines`.')];
  }
  const runOf = async (title, shader, {lines}, given) => ({
    title, lines, given: [...shader.given.uniforms, ...given],
    texts: new Map(await Promise.all(shader.sources.map(async ({name, key}) => [name, await details.get('source', key)])))
  });
  const runs = await Promise.all([
    runOf('Fragment shader', inputs.fragment, fragment, fragment.named_varyings),
    ...fragment.vertices.map(vertex => runOf(`Vertex ${vertex.id}`, inputs.vertex, vertex, vertex.attributes))
  ]);
  const withLines = runs.filter(run => run.lines.length > 0);
  return withLines.length > 0 ? [heading, ...new SourcePanel(withLines).nodes] : [];
}
