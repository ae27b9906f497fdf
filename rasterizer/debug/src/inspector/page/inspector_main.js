// Ties the panels to what is chosen: a step, a view and a pixel. The address keeps the choice, as
// in frame.html#step=2&view=depth&pixel=200,180&zoom=16.

const byId = id => document.getElementById(id);

class Inspector {
  static MAX_ENTRIES = 500;

  constructor(capture) {
    this.capture = capture;
    this.details = new Details(capture);
    const hasSource = capture.details.some(([kind]) => DETAIL_KINDS[kind] === 'source');
    document.querySelector('.inspector').classList.toggle('with-source', hasSource);
    this.viewer = new Viewer(byId('canvas'), {
      pick: pixel => this.choose({pixel}),
      hover: () => this.showUnderPointer(),
      zoom: zoom => {
        byId('zoom-fit').textContent = `${Math.round(100 * zoom)}%`;
        this.keepInAddress();
      },
    });
    this.listSteps();
    this.connectControls();
    this.chosen = {};
    this.pixels = new Map();  // the one last chosen in a picture of each size
    this.followAddress();
    addEventListener('hashchange', () => this.followAddress());
  }

  followAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    this.choose(this.choiceIn(address));
    const zoom = Number(address.get('zoom'));
    zoom > 0 ? this.viewer.zoomBy(zoom / this.viewer.zoom) : this.viewer.fit();
  }

  choiceIn(address) {
    const {steps} = this.capture;
    const [, x, y] = /^(\d+),(\d+)$/.exec(address.get('pixel')) ?? [];
    return {
      step: steps[Number(address.get('step') ?? NaN)] ?? steps.findLast(step => step.target.main) ??
          steps.at(-1),
      view: Object.hasOwn(VIEWS, address.get('view')) ? address.get('view') : 'color',
      varying: Number(address.get('varying')) || 0,
      pixel: x ? {x: Number(x), y: Number(y)} : null
    };
  }

  listSteps() {
    for (const step of this.capture.steps) {
      const beginsPass = step === step.pass.firstStep && (step.clear || step.draw);
      if (beginsPass) byId('steps').append(...passHeading(this.capture, step));
      step.button = stepButton(step);
      step.button.onclick = () => this.choose({step});
      byId('steps').append(step.button);
    }
  }

  connectControls() {
    for (const [name, view] of Object.entries(VIEWS)) {
      if (!view.title) continue;
      view.button = element('button', view.title);
      view.button.onclick = () => this.choose({view: name});
      byId('views').append(view.button);
    }
    byId('varying').onchange = ({target}) => this.choose({view: 'varying', varying: +target.value});
    byId('timeline').max = this.capture.steps.length - 1;
    byId('timeline').oninput = ({target}) => this.choose({step: this.capture.steps[target.value]});
    byId('zoom-in').onclick = () => this.viewer.zoomBy(2);
    byId('zoom-out').onclick = () => this.viewer.zoomBy(1 / 2);
    byId('zoom-fit').onclick = () => this.viewer.fit();
    byId('canvas').onkeydown = event => this.onKey(event);
  }

  onKey(event) {
    const {viewer} = this;
    const arrow = () => this.moveMarker(...ARROWS[event.key], event.shiftKey ? 10 : 1);
    const action = ARROWS[event.key] ? arrow : {
      '+': () => viewer.zoomBy(2),
      '=': () => viewer.zoomBy(2),
      '-': () => viewer.zoomBy(1 / 2),
      '0': () => viewer.fit(),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  /** The first press chooses the pixel in the middle of the view. */
  moveMarker(dx, dy, count) {
    const {pixel, step: {target: {width, height}}} = this.chosen;
    const within = (place, size) => Math.min(Math.max(place, 0), size - 1);
    this.choose({
      pixel: pixel ?
          {x: within(pixel.x + dx * count, width), y: within(pixel.y + dy * count, height)} :
          this.viewer.pixelAt(this.viewer.middle) ?? {x: width >> 1, y: height >> 1}
    });
    this.viewer.follow();
  }

  isInside({x, y}) {
    const {width, height} = this.chosen.step.target;
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  choose(change) {
    const chosen = Object.assign(this.chosen, change);
    const size = sizeKey(chosen.step.target);
    if (!('pixel' in change)) chosen.pixel = this.pixels.get(size) ?? null;
    if (chosen.pixel && !this.isInside(chosen.pixel)) chosen.pixel = null;
    this.pixels.set(size, chosen.pixel);
    Object.assign(this.viewer, {pixel: chosen.pixel, highlight: null});
    if (change.step) this.showStep();
    change.step || change.view ? this.showView() : this.viewer.draw();
    this.showHistory(change.entry);
    this.showDetails('pixel' in change);
  }

  /** These take time to unpack or to fetch, and by then another choice may have been made. */
  showDetails(followsPixel) {
    const {step, entry, pixel} = this.chosen;
    const shown = [step.index, followsPixel, entry && [entry.step.index, keyOf(entry)]].join();
    if (shown === this.detailsShown) return;
    this.detailsShown = shown;
    const fill = async (id, nodes) => {
      byId(id).setAttribute('aria-busy', true);
      const children = await Promise.resolve(nodes).catch(error => [element('p.notice', `${error}`)]);
      if (shown !== this.detailsShown) return;
      byId(id).replaceChildren(...children);
      byId(id).hidden = children.length === 0;
      byId(id).removeAttribute('aria-busy');
    };
    // Choosing a pixel leads to the draw that colored it; choosing a draw, to that draw.
    const {draw} = followsPixel && entry ? entry.step : step;
    const own = entry?.step.draw === draw ? entry : null;
    fill('inputs', draw ? inputsPanel(this.details, draw.draw, own) : []);
    const isShaded = entry && wasShaded(entry.table.fate[entry.row]);
    fill('source', isShaded ? sourcePanel(this.details, entry, pixel) : []);
  }

  keepInAddress() {
    const {step, view, varying, pixel} = this.chosen;
    const {fitted, zoom} = this.viewer;
    const address = `#step=${step.index}&view=${view}` +
        (view === 'varying' ? `&varying=${varying}` : '') +
        (pixel ? `&pixel=${pixel.x},${pixel.y}` : '') + (fitted ? '' : `&zoom=${numberText(zoom)}`);
    // Browsers refuse to replace the address many times a second, as a dragged slider would.
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(() => history.replaceState(null, '', address), 200);
  }

  showStep() {
    const {step} = this.chosen;
    for (const other of this.capture.steps) {
      other.button.className = other === step ? 'chosen' : other.index > step.index ? 'later' : '';
    }
    byId('steps').scrollTop = Math.min(
        Math.max(byId('steps').scrollTop, step.button.offsetTop + 60 - byId('steps').clientHeight),
        step.button.offsetTop - 60);
    byId('timeline').value = step.index;
    byId('step').replaceChildren(...stepPanel(step));
    this.frame = step.target.oversized ? null : frameAfter(this.capture, step);
  }

  showView() {
    const {step, varying} = this.chosen;
    const fits = name => VIEWS[name].fits?.(step.target) ?? true;
    const name = [this.chosen.view, 'color', 'depth'].find(fits);
    for (const [other, {button}] of Object.entries(VIEWS)) {
      if (!button) continue;
      Object.assign(button, {className: other === name ? 'chosen' : '', disabled: !fits(other)});
    }
    this.listVaryings(name === 'varying');

    const plain = name === (step.target.has_color ? 'color' : 'depth');
    if (!this.frame || (isCut(step) && plain && step.pass.picture)) {
      this.view = null;
      this.viewer.show(step.pass.picture ?? new Image(), step.target, null);
      byId('legend').replaceChildren('Cut short: this is the picture at the end of the pass.');
      return;
    }
    this.view = VIEWS[name].make({capture: this.capture, frame: this.frame, step, varying});
    this.viewer.show(paint(this.view, step.target), step.target, this.view);
    byId('legend').replaceChildren(
        ...this.view.legend.flatMap(([color, label]) => [swatch(color), label]),
        isCut(step) && name !== 'wireframe' ? ' Cut short: fragments are missing.' : '');
  }

  listVaryings(shown) {
    const options = (this.chosen.step.varyings ?? [])
                        .map(({name, type}, index) => new Option(`${name}: ${type}`, index));
    const menu = byId('varying');
    menu.replaceChildren(Object.assign(new Option('Varyings', ''), {disabled: true}), ...options);
    menu.selectedIndex = shown && options[this.chosen.varying] ? this.chosen.varying + 1 : 0;
    Object.assign(menu, {disabled: options.length === 0, className: shown ? 'chosen' : ''});
  }

  showUnderPointer() {
    const pixel = this.viewer.pointer && this.viewer.pixelAt(this.viewer.pointer);
    const value = pixel && this.view?.value(pixel.y * this.chosen.step.target.width + pixel.x);
    byId('under-pointer').textContent =
        pixel ? `${pixel.x},${pixel.y}${value ? `: ${value}` : ''}` : '';
  }

  /** Unless one is `wanted`, the chosen fragment is the last to be written by then. */
  showHistory(wanted) {
    const {step, step: {target}, pixel} = this.chosen;
    this.chosen.entry = null;
    if (!pixel) {
      byId('history').replaceChildren(
          element('h2', 'Pixel history'),
          element(
              'p.muted',
              'Click any pixel to list its fragments and their fates. Scroll to ' +
                  'zoom and drag to pan, or use two fingers. The arrow keys move by one ' +
                  'pixel, or with Shift by ten; + − 0 zoom.'));
      return;
    }
    const story = historyOf(this.capture, target, pixel);
    const fragments = story.entries.filter(entry => entry.table && entry.step.index <= step.index);
    const written = fragments.filter(({table, row}) => table.fate[row] === WRITTEN);
    this.chosen.entry =
        fragments.find(({table, row}) => table === wanted?.table && row === wanted.row) ??
        written.at(-1) ?? fragments.at(-1) ?? null;
    const hidden = Math.max(0, story.entries.length - Inspector.MAX_ENTRIES);
    byId('history').replaceChildren(
        ...historySummary(target, pixel, story),
        hidden ? element('p.notice', `The first ${countText(hidden)} entries are not listed.`) : '',
        ...story.entries.slice(hidden).map(entry => this.historyEntry(entry)));
  }

  historyEntry(entry) {
    const node =
        entry.table ? fragmentEntry(this.capture, entry, this.chosen.pixel) : clearEntry(entry);
    node.classList.toggle('later', entry.step.index > this.chosen.step.index);
    node.classList.toggle('chosen', entry === this.chosen.entry);
    node.tabIndex = 0;
    node.onclick = ({target}) => target.closest('details') || this.choose({step: entry.step, entry});
    node.onkeydown = event => {
      if (event.target !== node || !['Enter', ' '].includes(event.key)) return;
      event.preventDefault();
      const place = [...byId('history').children].indexOf(node);
      node.click();
      byId('history').children[place]?.focus();
    };
    node.onpointerenter = node.onfocus = () => this.highlight(entry);
    node.onpointerleave = node.onblur = () => this.highlight({});
    return node;
  }

  /** Outlines an entry's primitive in the picture. */
  highlight({step, table, row}) {
    this.viewer.highlight = new Path2D();
    const keys = ['draw', 'primitive', 'instance'];
    if (table) {
      forEachOutline(step.target, (outlines, index, corner) => {
        if (!keys.every(key => outlines[key][index] === table[key][row])) return;
        addOutline(this.viewer.highlight, outlines, index, corner);
      });
    }
    this.viewer.draw();
  }
}

const showNotice = text => byId('notices').append(element('p.notice', text));

/** Resolves once the page is on show. */
const inspector = loadCapture(byId('capture').textContent).then(capture => {
  if (capture.notices.length > 0) showNotice(capture.notices.join(' '));
  return new Inspector(capture);
});
inspector.catch(error => showNotice(`This browser could not show the frame: ${error}`));
