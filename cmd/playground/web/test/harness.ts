// Serves the built page from a sub-path, as the plainest of web hosts would, and opens it in Chromium.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { after, type TestContext } from "node:test";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";

const site = process.env.PLAYGROUND_SITE ?? assert.fail("PLAYGROUND_SITE must name the folder that `playground -o` wrote");
const subPath = "/some/where/";
const types: Partial<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

const server = createServer((request, response) => {
  const name = request.url?.startsWith(subPath) ? path.basename(request.url.slice(subPath.length)) || "index.html" : "outside";
  readFile(path.join(site, name)).then(
    (content) => response.setHeader("Content-Type", types[path.extname(name)] ?? "application/octet-stream").end(content),
    () => response.writeHead(404).end(),
  );
});
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
export const home = `http://127.0.0.1:${(server.address() as AddressInfo).port}${subPath}`;

const onPath = (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, "chromium"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? onPath.find(existsSync) ?? assert.fail("chromium is not on the PATH; CHROMIUM may name it"),
  args: ["--disable-gpu", "--disable-quic"],
});

after(async () => {
  await browser.close();
  server.close();
});

/** One visitor's page, with storage of its own. */
export class Visitor {
  private constructor(readonly page: Page) {}

  /** The test fails if the page throws, or asks for anything that is not its own. */
  static async arrive(t: TestContext, address = home, options: BrowserContextOptions = {}): Promise<Visitor> {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    const page = await context.newPage();
    const faults: string[] = [];
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => request.url().startsWith(home) || faults.push(`it asked for ${request.url()}`));
    t.after(async () => {
      await context.close();
      assert.deepEqual(faults, []);
    });
    await page.goto(address);
    const visitor = new Visitor(page);
    await page.locator("body[data-state]").waitFor();
    return visitor;
  }

  async write(program: string): Promise<void> {
    await this.page.getByRole("textbox", { name: "Program" }).focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(program);
  }

  async run(program: string): Promise<void> {
    await this.write(program);
    await this.press("Run");
  }

  press(name: string): Promise<void> {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  async program(): Promise<string> {
    return (await this.page.locator(".cm-line").allTextContents()).join("\n");
  }

  /** Waits until an element holds some text. */
  sees(selector: string, hasText: string | RegExp): Promise<void> {
    return this.page.locator(selector, { hasText }).first().waitFor({ state: "attached" });
  }

  reads(text: string | RegExp): Promise<void> {
    return this.sees("#screen-text", text);
  }

  /** Waits until the canvas has a colour at a point in graphics coordinates. */
  async seesColour(x: number, y: number, rgb: string): Promise<void> {
    await this.page.waitForFunction(
      (want) => {
        const canvas = document.querySelector("canvas");
        const scale = (canvas?.width ?? 0) / 1280;
        const pixel = canvas?.getContext("2d")?.getImageData(want.x * scale, (1023 - want.y) * scale, 1, 1).data;
        return pixel?.slice(0, 3).join() === want.rgb;
      },
      { x, y, rgb },
    );
  }

  async download(item: RegExp): Promise<Buffer> {
    await this.press("Download");
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.page.getByRole("button", { name: item }).click()]);
    return readFile(await file.path());
  }

  async drop(name: string, content: Buffer): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(file.bytes)], file.name));
        return transfer;
      },
      { name, bytes: [...content] },
    );
    await this.page.dispatchEvent(".cm-content", "drop", { dataTransfer });
  }
}
