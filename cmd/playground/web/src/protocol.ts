// What the page and the worker say to each other. The Go side is in ../../internal/session.

export interface Settings {
  /** The version of BASIC, or 0 to choose it from the program. */
  basic: number;
  originalSpeed: boolean;
  gxr: boolean;
}

export interface Program {
  text: string;
  settings: Settings;
}

/** A place in the editor. Lines count from 1, and columns, in UTF-16 units, from 0. */
export interface Place {
  line: number;
  column: number;
}

export interface Mark extends Place {
  severity: "error" | "warning" | "hint";
  message: string;
}

export type State = "ready" | "running" | "paused";

export interface Status {
  state: State;
  /** Why the last run ended, if by an error. Its line is 0 if that is not in the editor. */
  error?: Mark;
  warnings?: string[];
  /** While paused. */
  place?: Place;
  calls?: string[];
  variables?: { name: string; value: string }[];
}

/** The part of the picture that has text cells, the cursor's cell, and the keyboard's lamp. */
export interface Layout {
  left: number;
  top: number;
  width: number;
  height: number;
  columns: number;
  rows: number;
  cursor: boolean;
  column: number;
  row: number;
  capsLock: boolean;
}

export interface Findings {
  basic: number;
  marks: Mark[];
  /** The size of the tokenised program; 0 if it cannot be read. */
  bytes: number;
  numbers: [line: number, number: number][];
}

/** What has changed since the last tick. Its data is the picture, if that has. */
export interface Tick {
  /** Milliseconds until the next tick, or -1 for none until the next call. */
  wait: number;
  status?: Status;
  layout?: Layout;
  text?: string;
}

export interface Opened {
  /** The listing, if the file is a program. */
  text?: string;
  /** The name of the disc or tape that is now in the machine. */
  medium?: string;
  /** Its BASIC programs, for the call "read". */
  programs?: string[];
  /** What can be picked from an archive. With no text and no medium, one must be. */
  choices?: string[];
  /** The program came in a link from Owlet, whose machine it expects. */
  owlet?: boolean;
  warnings?: string[];
}

/** The kinds of span, by their numbers. */
export const spanKinds = ["keyword", "string", "number", "comment", "label", "routine", "command"] as const;

/** The request and the reply of each call. */
export interface Calls {
  start: [Program & { action: "run" | "step" | "prompt" | "boot" }, null];
  stop: [null, null];
  escape: [null, null];
  break: [null, null];
  type: [{ text?: string; pasted?: boolean; codes?: number[] }, null];
  capsLock: [null, null];
  hold: [{ key: number; down: boolean }, null];
  breakpoints: [number[], null];
  pause: [null, null];
  resume: ["" | "in" | "over" | "out", null];
  tick: [null, Tick];
  sound: [null, null];
  edit: [Program & { breakpoints: number[] }, null];
  /** Gives the start, end and kind of each span in turn. */
  colour: [Program, number[]];
  check: [Program, Findings];
  /** These take a version of BASIC, or 0. */
  keywords: [number, string[]];
  subjects: [number, string[]];
  help: [{ subject: string; basic: number }, string];
  open: [{ name: string; pick: string; settings: Settings }, Opened];
  read: [number, Opened];
  eject: [null, null];
  list: [null, string];
  save: [Program & { format: "ssd" | "png" | "gif" | "zip" }, null];
}

export type Bytes = Uint8Array<ArrayBuffer>;

export interface Request {
  id: number;
  name: keyof Calls;
  request: unknown;
  data?: Bytes;
}

export type Report =
  | { kind: "reply"; id: number; reply?: unknown; error?: string; data?: Bytes }
  | { kind: "tick"; tick: Tick; picture?: Bytes; sound?: Bytes }
  | { kind: "crash"; message: string };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
