"use strict";

const MAGNIFIED = 12;  // screen pixels for one of the picture
const MOST_MAGNIFIED = 64;
const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};
const MIDDLE = {x: 0.5, y: 0.5};

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

function sizeOf(frame) {
  const image = frame.querySelector("img");
  return {width: +image.getAttribute("width"), height: +image.getAttribute("height")};
}

/** Screen pixels for one of the picture, when all of it shows. */
function fittingScale(frame) {
  const {width, height} = sizeOf(frame);
  return Math.min(frame.clientWidth / width, frame.clientHeight / height);
}

/** The pictures of one comparison, which all show the same part. */
class Entry {
  constructor(card) {
    this.card = card;
    this.frames = [...card.querySelectorAll(".frame")];
    this.pinned = null;   // {scale, pixel}, from the buttons and keys
    this.pointed = null;  // the same under the pointer, with its place in the frame
    for (const frame of this.frames) {
      const {width, height} = sizeOf(frame);
      frame.style.aspectRatio = clamp(width / height, 0.8, 3);
      frame.matches("a") ? this.connectPicture(frame) : this.connectSlider(frame);
    }
    this.connectTools();
    new ResizeObserver(() => this.show()).observe(card);
  }

  connectTools() {
    for (const button of this.card.querySelectorAll(".tools button")) {
      const {zoom, worst} = button.dataset;
      button.onclick = () => {
        if (zoom) return this.zoomBy(+zoom);
        if (worst) {
          const [x, y] = worst.split(",").map(Number);
          return this.pin(Math.max(MAGNIFIED, fittingScale(this.frames[0])), {x, y});
        }
        button.setAttribute("aria-pressed", this.card.classList.toggle("enlarged"));
        this.show();
      };
    }
  }

  connectPicture(frame) {
    frame.onpointermove = event => {
      if (event.pointerType === "touch") return;
      const box = frame.getBoundingClientRect();
      const place = {
        x: (event.clientX - box.left) / box.width,
        y: (event.clientY - box.top) / box.height
      };
      const sheet = this.placement(frame, this.pinned);
      const pixel = this.inside({
        x: Math.floor((place.x * box.width - sheet.left) / sheet.scale),
        y: Math.floor((place.y * box.height - sheet.top) / sheet.scale)
      }, frame);
      const magnifies = document.getElementById("magnify").checked && !this.pinned;
      this.pointed = magnifies ? {scale: Math.max(MAGNIFIED, sheet.scale), pixel, place} : null;
      this.show(pixel);
    };
    frame.onpointerleave = () => {
      this.pointed = null;
      this.show();
    };
    frame.onkeydown = event => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const factor = {"+": 2, "=": 2, "-": 0.5, "0": 0}[event.key];
      if (factor === undefined && !ARROWS[event.key]) return;
      event.preventDefault();
      if (factor !== undefined) return this.zoomBy(factor);
      const [dx, dy] = ARROWS[event.key].map(step => step * (event.shiftKey ? 10 : 1));
      const {scale, pixel} =
          this.pinned ?? {scale: Math.max(MAGNIFIED, fittingScale(frame)), pixel: this.start()};
      this.pin(scale, this.inside({x: pixel.x + dx, y: pixel.y + dy}, frame));
    };
  }

  connectSlider(frame) {
    const input = frame.querySelector("input");
    input.oninput = () => frame.style.setProperty("--split", input.value + "%");
    input.onkeydown = event => {
      if (!ARROWS[event.key]) return;
      event.preventDefault();
      const [dx, dy] = ARROWS[event.key];
      input.valueAsNumber += (dx - dy) * (event.shiftKey ? 10 : 2);
      input.oninput();
    };
  }

  inside({x, y}, frame) {
    const {width, height} = sizeOf(frame);
    return {x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1)};
  }

  /** Where zooming begins: at the worst pixel, if there is one. */
  start() {
    const worst = this.card.querySelector("[data-worst]:not([hidden])")?.dataset.worst;
    const {width, height} = sizeOf(this.frames[0]);
    const [x, y] = worst?.split(",").map(Number) ?? [width >> 1, height >> 1];
    return {x, y};
  }

  zoomBy(factor) {
    const fitting = fittingScale(this.frames[0]);
    const scale = Math.min((this.pinned?.scale ?? fitting) * factor, MOST_MAGNIFIED);
    if (scale > fitting) return this.pin(scale, this.pinned?.pixel ?? this.start());
    this.pinned = null;
    this.show();
  }

  pin(scale, pixel) {
    Object.assign(this, {pinned: {scale, pixel}, pointed: null});
    this.show();
  }

  /** Of the picture within a frame, in screen pixels. */
  placement(frame, view) {
    const {width, height} = sizeOf(frame);
    const scale = view?.scale ?? fittingScale(frame);
    const spot = view ? [view.pixel.x + 0.5, view.pixel.y + 0.5] : [width / 2, height / 2];
    const place = view?.place ?? MIDDLE;
    return {
      scale,
      left: place.x * frame.clientWidth - spot[0] * scale,
      top: place.y * frame.clientHeight - spot[1] * scale,
      width: width * scale,
      height: height * scale
    };
  }

  show(pixel = this.pinned?.pixel) {
    this.card.classList.toggle("pinned", this.pinned !== null);
    for (const frame of this.frames) {
      const {scale, ...box} = this.placement(frame, this.pointed ?? this.pinned);
      frame.classList.toggle("close", scale >= 4);
      frame.style.setProperty("--pixel", `${Math.max(scale, 6)}px`);
      for (const sheet of frame.querySelectorAll(".sheet")) {
        for (const [side, length] of Object.entries(box)) sheet.style[side] = `${length}px`;
      }
    }
    for (const readout of this.card.querySelectorAll("output")) {
      readout.value = pixel ? ` at ${pixel.x},${pixel.y}` : "";
    }
  }
}

for (const card of document.querySelectorAll(".entry")) new Entry(card);
