"use strict";

for (const slider of document.querySelectorAll(".slider")) {
  const input = slider.querySelector("input");
  input.addEventListener("input", () => slider.style.setProperty("--split", input.value + "%"));
}

const magnify = document.getElementById("magnify");
const screenPixelsPerPixel = 12;

for (const frame of document.querySelectorAll("a.frame")) {
  const views = frame.closest(".views");
  const image = frame.querySelector("img");
  const readout = frame.parentElement.querySelector("output");

  frame.addEventListener("mousemove", (event) => {
    const box = frame.getBoundingClientRect();
    const x = (event.clientX - box.left) / box.width;
    const y = (event.clientY - box.top) / box.height;
    const index = (share, size) => Math.max(0, Math.min(size - 1, Math.floor(share * size)));
    readout.value = ` at ${index(x, image.naturalWidth)},${index(y, image.naturalHeight)}`;

    const zoom = Math.max(1, (screenPixelsPerPixel * image.naturalWidth) / box.width);
    views.style.setProperty("--zoom", zoom);
    views.style.setProperty("--spot", `${100 * x}% ${100 * y}%`);
    views.classList.toggle("magnified", magnify.checked);
  });
  frame.addEventListener("mouseleave", () => {
    readout.value = "";
    views.classList.remove("magnified");
  });
}
