import { type Bytes, type Calls, messageOf, type Report, type Request } from "./protocol";

type Reply = Extract<Report, { kind: "reply" }>;

export interface Listener {
  tick?(report: Extract<Report, { kind: "tick" }>): void;
  failure(message: string): void;
}

async function compileProgram(): Promise<WebAssembly.Module> {
  // It is unpacked here because a plain web host may neither compress it nor know its type.
  const response = await fetch("machine.bin");
  if (!response.ok || !response.body) throw new Error(`machine.bin could not be fetched: ${response.status}`);
  const unpacked = response.body.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(unpacked, { headers: { "Content-Type": "application/wasm" } }));
}

const program = compileProgram().catch((error: unknown) => {
  const advice = location.protocol === "file:" ? "The page must come from a web server." : "Reload the page to try again.";
  throw new Error(`BASIC could not be loaded: ${messageOf(error)}. ${advice}`, { cause: error });
});

/** The page's end of a worker. After a crash, the next call makes a new one. */
export class Machine {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;

  constructor(private readonly listener: Listener) {}

  async call<Name extends keyof Calls>(name: Name, request: Calls[Name][0], data?: Bytes): Promise<Calls[Name][1]> {
    return (await this.exchange(name, request, data)).reply as Calls[Name][1];
  }

  /** Makes a call whose answer is a file. */
  async save(request: Calls["save"][0]): Promise<Bytes> {
    return (await this.exchange("save", request)).data ?? new Uint8Array();
  }

  /** Makes a call without waiting. The listener is told if it fails. */
  send<Name extends keyof Calls>(name: Name, request: Calls[Name][0]): void {
    this.exchange(name, request).catch((error: unknown) => this.listener.failure(messageOf(error)));
  }

  private async exchange(name: keyof Calls, request: unknown, data?: Bytes): Promise<Reply> {
    const compiled = await program;
    const worker = (this.worker ??= this.startWorker(compiled));
    const message: Request = { id: ++this.lastId, name, request, data };
    const reply = await new Promise<Reply>((resolve) => {
      this.waiting.set(message.id, resolve);
      worker.postMessage(message);
    });
    if (reply.error) throw new Error(reply.error);
    return reply;
  }

  private startWorker(compiled: WebAssembly.Module): Worker {
    const worker = new Worker("worker.js");
    worker.postMessage(compiled);
    worker.onerror = (event) => this.crash(event.message || "worker.js could not be loaded");
    worker.onmessage = ({ data: report }: MessageEvent<Report>) => {
      if (report.kind === "tick") {
        this.listener.tick?.(report);
      } else if (report.kind === "crash") {
        this.crash(report.message);
      } else {
        this.waiting.get(report.id)?.(report);
        this.waiting.delete(report.id);
      }
    };
    return worker;
  }

  private crash(cause: string): void {
    const error = `The machine has failed: ${cause}. Run starts a new one.`;
    this.worker?.terminate();
    this.worker = undefined;
    this.waiting.forEach((resolve, id) => resolve({ kind: "reply", id, error }));
    this.waiting.clear();
    this.listener.failure(error);
  }
}
