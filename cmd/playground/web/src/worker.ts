// The worker holds the Go program, and runs its machine a slice at a time so that calls get in between.

import { type Bytes, type Calls, messageOf, type Report, type Request, type Tick } from "./protocol";

type Answer = { reply: string; error?: string; data?: Bytes };

declare const self: {
  Go: new () => { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };
  beebasic(name: keyof Calls, request: string, data?: Bytes): Answer | undefined;
  importScripts(url: string): void;
  postMessage(report: Report, transfer: Transferable[]): void;
  onmessage: (event: MessageEvent<WebAssembly.Module | Request>) => void;
};

function report(message: Report, ...data: (Bytes | undefined)[]): void {
  self.postMessage(message, data.flatMap((bytes) => (bytes ? [bytes.buffer] : [])));
}

function crash(error: unknown): void {
  report({ kind: "crash", message: messageOf(error) });
}

async function load(program: WebAssembly.Module): Promise<void> {
  self.importScripts("wasm_exec.js");
  const go = new self.Go();
  void go.run(await WebAssembly.instantiate(program, go.importObject));
}

function call(name: keyof Calls, request: unknown, data?: Bytes): Answer {
  const answer = self.beebasic(name, JSON.stringify(request), data);
  if (!answer) throw new Error("the machine has stopped; the browser's console says why");
  return answer;
}

// A message is the only way back to the event loop that has no minimum delay.
const immediately = new MessageChannel();
let posted = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function schedule(wait: number): void {
  clearTimeout(timer);
  if (wait > 0) {
    timer = setTimeout(tick, wait);
  } else if (wait === 0 && !posted) {
    posted = true;
    immediately.port2.postMessage(null);
  }
}

immediately.port1.onmessage = () => {
  posted = false;
  tick();
};

function tick(): void {
  try {
    const { reply, data: picture } = call("tick", null);
    const sound = call("sound", null).data;
    const changes = JSON.parse(reply) as Tick;
    if (picture ?? sound ?? Object.keys(changes).length > 1) {
      report({ kind: "tick", tick: changes, picture, sound }, picture, sound);
    }
    schedule(changes.wait);
  } catch (error) {
    crash(error);
  }
}

let loaded = Promise.resolve();

function serve({ id, name, request, data }: Request): void {
  const answer = call(name, request, data);
  report({ kind: "reply", id, ...answer, reply: JSON.parse(answer.reply) }, answer.data);
  schedule(0);
}

// The first message is the Go program.
self.onmessage = ({ data: message }) => {
  if (message instanceof WebAssembly.Module) loaded = load(message);
  else loaded.then(() => serve(message)).catch(crash);
};
