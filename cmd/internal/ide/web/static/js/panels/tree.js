// The picture of the tree. It is an image in a scrolling box, so the arrow keys pan it too.

import { active } from "../files/documents.js";
import { byId, download, h, stemOf } from "../ui/dom.js";

const ZOOM_STEP = 1.25;
const SMALLEST = 0.02;
const LARGEST = 4;

/** A new tree is fitted, but not to below the size at which its labels can be read. */
const LEGIBLE = 0.75;

export class TreePanel {
  #box = byId("tree");
  #image = h("img", { draggable: "false", alt: "" });
  #source = "";
  #zoom = 1;
  /** The size of the last picture that loaded. The image has none while it loads the next. */
  #size = { width: 0, height: 0 };
  /** @type {string | undefined} */
  #file;

  constructor() {
    const box = this.#box;
    byId("zoom-in").onclick = () => this.#zoomTo(this.#zoom * ZOOM_STEP);
    byId("zoom-out").onclick = () => this.#zoomTo(this.#zoom / ZOOM_STEP);
    byId("zoom-fit").onclick = () => this.#zoomTo(this.#fittingZoom());
    byId("save-tree").onclick = () => active && this.#source && download(this.#picture(), `${stemOf(active.name)}.svg`);
    box.onkeydown = ({ key, ctrlKey, metaKey }) => {
      const id = { "+": "zoom-in", "=": "zoom-in", "-": "zoom-out", 0: "zoom-fit" }[key];
      if (id && !ctrlKey && !metaKey) byId(id).click();
    };
    box.onpointerdown = (event) => event.target === this.#image && box.setPointerCapture(event.pointerId);
    box.onpointermove = (event) => box.hasPointerCapture(event.pointerId) && box.scrollBy(-event.movementX, -event.movementY);
    box.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    this.#image.onload = () => this.#onLoad();
  }

  /** @param {{svg: string}} tree */
  show({ svg }) {
    URL.revokeObjectURL(this.#image.src);
    this.#source = svg;
    this.#image.src = URL.createObjectURL(this.#picture());
  }

  clear() {
    this.#source = "";
    this.#file = undefined;
    this.#image.remove();
  }

  #picture() {
    return new Blob([this.#source], { type: "image/svg+xml" });
  }

  #onLoad() {
    this.#size = { width: this.#image.naturalWidth, height: this.#image.naturalHeight };
    if (!this.#image.isConnected) this.#box.append(this.#image);
    if (this.#file === active?.id) return this.#zoomTo(this.#zoom);
    this.#file = active?.id;
    this.#zoomTo(Math.max(LEGIBLE, this.#fittingZoom()));
    this.#centreRoot();
  }

  #centreRoot() {
    const root = new DOMParser().parseFromString(this.#source, "image/svg+xml").querySelector("g rect");
    const [x, y] = ["x", "y"].map((name) => Number(root?.getAttribute(name)) * this.#zoom);
    this.#box.scrollTo(x - this.#box.clientWidth / 2, y - this.#box.clientHeight / 2);
  }

  /** @param {WheelEvent} event */
  #onWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top } = this.#box.getBoundingClientRect();
    this.#zoomTo(this.#zoom * ZOOM_STEP ** (-event.deltaY / 100), event.clientX - left, event.clientY - top);
  }

  #fittingZoom() {
    return Math.min(1, this.#box.clientWidth / this.#size.width, this.#box.clientHeight / this.#size.height);
  }

  /**
   * Zooms about a point of the box.
   * @param {number} wanted
   */
  #zoomTo(wanted, x = this.#box.clientWidth / 2, y = this.#box.clientHeight / 2) {
    const zoom = Math.max(SMALLEST, Math.min(wanted, LARGEST));
    const ratio = zoom / this.#zoom;
    const { scrollLeft, scrollTop } = this.#box;
    this.#zoom = zoom;
    this.#image.style.width = `${this.#size.width * zoom}px`;
    this.#box.scrollTo((scrollLeft + x) * ratio - x, (scrollTop + y) * ratio - y);
    byId("zoom").textContent = `${Math.round(zoom * 100)}%`;
  }
}
