import { make } from "./dom";
import type { Bytes } from "./protocol";

const width = 640;
const height = 512;

/** The eight colours, as the little-endian words of an ImageData. */
const palette = Uint32Array.from({ length: 8 }, (_, c) => 0xff000000 | (c & 1 ? 0xff : 0) | (c & 2 ? 0xff00 : 0) | (c & 4 ? 0xff0000 : 0));

/** Shows the machine's picture and its text cursor. */
export class Screen {
  private readonly image = new ImageData(width, height);
  private readonly original = Object.assign(make("canvas"), { width, height });
  private picture: Bytes | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly cursor: HTMLElement,
  ) {
    new ResizeObserver(() => this.paint()).observe(canvas);
  }

  show(picture: Bytes): void {
    if (!this.picture) requestAnimationFrame(() => this.update());
    this.picture = picture;
  }

  placeCursor([left = 0, top = 0, across = 0, down = 0]: number[]): void {
    const percent = (part: number, whole: number) => `${(100 * part) / whole}%`;
    Object.assign(this.cursor.style, {
      left: percent(left, width),
      top: percent(top, height),
      width: percent(across, width),
      height: percent(down, height),
    });
  }

  private update(): void {
    const pixels = new Uint32Array(this.image.data.buffer);
    const picture = this.picture ?? [];
    for (let i = 0; i < picture.length; i++) pixels[i] = palette[picture[i] ?? 0] ?? 0;
    this.picture = undefined;
    this.original.getContext("2d")?.putImageData(this.image, 0, 0);
    this.paint();
    if (performance.getEntriesByName("first picture").length === 0) performance.mark("first picture");
  }

  // Enlarging by a whole number, which the browser then shrinks to fit, keeps the pixels both sharp and even.
  private paint(): void {
    const { canvas } = this;
    const scale = Math.min(Math.max(Math.ceil((canvas.clientWidth * devicePixelRatio) / width), 1), 4);
    if (canvas.width !== width * scale) Object.assign(canvas, { width: width * scale, height: height * scale });
    const context = canvas.getContext("2d", { alpha: false });
    if (!context) return;
    context.imageSmoothingEnabled = false;
    context.drawImage(this.original, 0, 0, canvas.width, canvas.height);
  }
}
