import type { Machine } from "./machine";
import type { Calls } from "./protocol";

/**
 * The keyboard's matrix, by the codes of the keys in the same places on a PC. A key's INKEY number
 * is -1, less 16 for each row and 1 for each column.
 */
const matrix = [
  "Shift Control",
  "KeyQ Digit3 Digit4 Digit5 F4 Digit8 F7 Minus Equal ArrowLeft",
  "F10 KeyW KeyE KeyT Digit7 KeyI Digit9 Digit0 Backquote ArrowDown",
  "Digit1 Digit2 KeyD KeyR Digit6 KeyU KeyO KeyP BracketLeft ArrowUp",
  "CapsLock KeyA KeyX KeyF KeyY KeyJ KeyK Home Quote Enter",
  "Insert KeyS KeyC KeyG KeyH KeyN KeyL Semicolon BracketRight Backspace",
  "PageDown KeyZ Space KeyV KeyB KeyM Comma Period Slash End",
  "Escape F1 F2 F3 F5 F6 F8 F9 Backslash ArrowRight",
];

const inkeys = new Map(matrix.flatMap((row, y) => row.split(" ").map((code, x) => [code, -1 - 16 * y - x] as const)));

const sameKeys: Partial<Record<string, string>> = {
  ShiftLeft: "Shift",
  ShiftRight: "Shift",
  ControlLeft: "Control",
  ControlRight: "Control",
  NumpadEnter: "Enter",
  Delete: "Backspace",
  IntlBackslash: "Backslash",
};

/** What the keys that are not characters type. End is COPY, and Page Down is TAB, as Tab leaves the screen. */
const codes: Partial<Record<string, number>> = {
  Enter: 13,
  Backspace: 127,
  Delete: 127,
  PageDown: 9,
  End: 0x8b,
  ArrowLeft: 0x8c,
  ArrowRight: 0x8d,
  ArrowDown: 0x8e,
  ArrowUp: 0x8f,
};

/** A program that looks once a frame must see even the quickest tap. */
const shortestHold = 50;

/** Returns the code that a key types, unless it is an ordinary character. */
export function codeOfKey({ key, shiftKey, ctrlKey }: { key: string; shiftKey?: boolean; ctrlKey?: boolean }): number | undefined {
  const functionKey = /^F([1-9]|10)$/.exec(key);
  if (functionKey) return 0x80 + (Number(functionKey[1]) % 10) + (shiftKey ? 0x10 : 0);
  if (ctrlKey && /^[a-z]$/i.test(key)) return key.charCodeAt(0) & 0x1f;
  return codes[key];
}

/** Passes on what is typed, held or pasted in the text area that lies over the screen. */
export class Keyboard {
  private readonly held = new Map<number, { since: number; release?: ReturnType<typeof setTimeout> }>();

  constructor(
    area: HTMLTextAreaElement,
    private readonly machine: Machine,
  ) {
    area.addEventListener("keydown", (event) => this.keyDown(event));
    area.addEventListener("keyup", (event) => this.hold(event.code, false));
    area.addEventListener("blur", () => inkeys.forEach((_, code) => this.hold(code, false)));
    // Characters are taken as input, not as keys, so that a phone's keyboard and accents work.
    const takeText = () => {
      this.type({ text: area.value });
      area.value = "";
    };
    area.addEventListener("input", (event) => {
      if (!event.isComposing) takeText();
    });
    area.addEventListener("compositionend", takeText);
    area.addEventListener("paste", (event) => {
      event.preventDefault();
      this.type({ text: event.clipboardData?.getData("text/plain"), pasted: true });
    });
  }

  type(keys: Calls["type"][0]): void {
    this.machine.send("type", keys);
  }

  /** Presses Escape, which a game may look for as a held key. */
  escape(): void {
    this.hold("Escape", true);
    this.machine.send("escape", null);
    this.hold("Escape", false);
  }

  private keyDown(event: KeyboardEvent): void {
    if (event.metaKey || event.defaultPrevented) return;
    this.hold(event.code, true);
    // Ctrl+V is left to paste, and Ctrl with Alt is how Windows reports AltGr.
    const code = event.ctrlKey && (event.altKey || event.key.toLowerCase() === "v") ? undefined : codeOfKey(event);
    if (event.key === "Escape") {
      this.machine.send("escape", null);
    } else if (event.key === "Pause" || event.key === "F12") {
      this.machine.send("break", null);
    } else if (code !== undefined) {
      this.type({ codes: [code] });
    } else {
      return;
    }
    event.preventDefault();
  }

  /** Moves a key, which is named by its place on a PC. */
  hold(code: string, down: boolean): void {
    const key = inkeys.get(sameKeys[code] ?? code);
    if (key === undefined) return;
    const state = this.held.get(key);
    clearTimeout(state?.release);
    if (down && !state) {
      this.held.set(key, { since: performance.now() });
      this.machine.send("hold", { key, down });
    } else if (!down && state) {
      const release = () => {
        this.held.delete(key);
        this.machine.send("hold", { key, down });
      };
      state.release = setTimeout(release, state.since + shortestHold - performance.now());
    }
  }
}
