import { make } from "./dom";
import type { Bytes, Layout } from "./protocol";

const width = 640;
const height = 512;
const cursorThickness = 2;

/** The eight colours, as the little-endian words of an ImageData. */
const palette = Uint32Array.from({ length: 8 }, (_, c) => 0xff000000 | (c & 1 ? 0xff : 0) | (c & 2 ? 0xff00 : 0) | (c & 4 ? 0xff0000 : 0));

/** Shows the machine's picture and its text cursor. */
export class Screen {
  private readonly image = new ImageData(width, height);
  private readonly original = Object.assign(make("canvas"), { width, height });
  private picture: Bytes | undefined;
  private layout: Layout | undefined;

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

  arrange(layout: Layout): void {
    const { left, top, column, row, cursor } = (this.layout = layout);
    const [across, down] = [layout.width / layout.columns, layout.height / layout.rows];
    const percent = (part: number, whole: number) => `${(100 * part) / whole}%`;
    this.cursor.hidden = !cursor;
    Object.assign(this.cursor.style, {
      left: percent(left + column * across, width),
      top: percent(top + (row + 1) * down - cursorThickness, height),
      width: percent(across, width),
      height: percent(cursorThickness, height),
    });
  }

  /** Gives a point of the page in graphics coordinates, and as a place for text if it is one. */
  describe({ clientX, clientY }: MouseEvent): string {
    const box = this.canvas.getBoundingClientRect();
    const within = (share: number, size: number) => Math.min(Math.max(Math.floor(share * size), 0), size - 1);
    const [x, y] = [within((clientX - box.left) / box.width, width), within((clientY - box.top) / box.height, height)];
    const point = `${2 * x},${2 * (height - 1 - y)}`;
    const area = this.layout;
    if (!area) return point;
    const column = Math.floor(((x - area.left) * area.columns) / area.width);
    const row = Math.floor(((y - area.top) * area.rows) / area.height);
    return column >= 0 && column < area.columns && row >= 0 && row < area.rows ? `${point} TAB(${column},${row})` : point;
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
