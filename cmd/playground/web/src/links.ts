// A share link keeps its program in the fragment, which a browser sends to no server.

import type { Bytes, Program, Settings } from "./protocol";

export const defaultSettings: Settings = { basic: 0, originalSpeed: false, gxr: false };

/** Far more than any program that fits in the machine. */
const longestText = 1 << 20;

async function transform(bytes: Bytes, through: CompressionStream | DecompressionStream): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const pieces: Bytes[] = [];
  for (let size = 0; size <= longestText; ) {
    const { value } = await reader.read();
    if (!value) return new Blob(pieces);
    pieces.push(value);
    size += value.length;
  }
  throw new RangeError("The program is too long for a link.");
}

export async function toFragment({ text, settings }: Program): Promise<string> {
  const packed = await transform(new TextEncoder().encode(text), new CompressionStream("deflate"));
  const base64 = btoa(Array.from(new Uint8Array(await packed.arrayBuffer()), (b) => String.fromCharCode(b)).join(""));
  const fields = new URLSearchParams();
  if (settings.basic) fields.set("basic", String(settings.basic));
  if (settings.originalSpeed) fields.set("speed", "original");
  if (settings.gxr) fields.set("with", "gxr");
  fields.set("program", base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""));
  return `#${fields.toString()}`;
}

export function isOwletFragment(fragment: string): boolean {
  return /^#(\{|%7B)/i.test(fragment);
}

/** Reports whether a fragment is that of a share link, ours or Owlet's. */
export function holdsProgram(fragment: string): boolean {
  return isOwletFragment(fragment) || /^#(.*&)?program=/.test(fragment);
}

export async function fromFragment(fragment: string): Promise<Program> {
  const fields = new URLSearchParams(fragment.slice(1));
  const base64 = (fields.get("program") ?? "").replaceAll("-", "+").replaceAll("_", "/");
  const basic = Number(fields.get("basic"));
  const settings = {
    basic: [1, 2, 4, 5].includes(basic) ? basic : 0,
    originalSpeed: fields.get("speed") === "original",
    gxr: fields.get("with") === "gxr",
  };
  try {
    const packed = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
    return { text: await (await transform(packed, new DecompressionStream("deflate"))).text(), settings };
  } catch (error) {
    throw error instanceof RangeError ? error : new Error("The link is damaged or cut short.", { cause: error });
  }
}
