// The machine's keyboard on the page, for fingers, and for finding the keys that a PC lacks.

import { make } from "./dom";
import { codeOfKey, type Keyboard } from "./keyboard";

/** A legend of two characters is the key's own and its shifted one. */
const rows = [
  "f0 f1 f2 f3 f4 f5 f6 f7 f8 f9",
  "1! 2\" 3# 4$ 5% 6& 7' 8( 9) 0 -= ^~ \\|",
  "Q W E R T Y U I O P @ [{ _£",
  "CTRL A S D F G H J K L ;+ :* ]}",
  "SHIFT Z X C V B N M ,< .> /? DEL",
  "CAPS TAB ← → SPACE ↑ ↓ COPY RETURN",
];

/** The PC's names for the keys that are not characters. */
const namedKeys: Partial<Record<string, string>> = {
  ...Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`f${n}`, `F${n || 10}`])),
  ...{ CTRL: "Control", SHIFT: "Shift", CAPS: "CapsLock", TAB: "PageDown", COPY: "End", DEL: "Backspace", RETURN: "Enter", SPACE: "Space" },
  ...{ "←": "ArrowLeft", "→": "ArrowRight", "↑": "ArrowUp", "↓": "ArrowDown" },
};

const punctuation: Partial<Record<string, string>> = {
  ...{ "-": "Minus", "^": "Equal", "\\": "Backslash", "@": "Home", "[": "BracketLeft", _: "Backquote" },
  ...{ ";": "Semicolon", ":": "Quote", "]": "BracketRight", ",": "Comma", ".": "Period", "/": "Slash" },
};

function placeOf(character: string): string {
  return punctuation[character] ?? `${/\d/.test(character) ? "Digit" : "Key"}${character}`;
}

export function buildKeypad(parent: HTMLElement, keyboard: Keyboard): void {
  /** SHIFT or CTRL, which applies to the next key so that one finger will do. */
  let modifier: HTMLElement | undefined;
  function latch(button: HTMLElement | undefined): void {
    modifier?.classList.remove("latched");
    modifier = button === modifier ? undefined : button;
    modifier?.classList.add("latched");
  }

  function type(legend: string): void {
    const [shiftKey, ctrlKey] = ["SHIFT", "CTRL"].map((name) => modifier?.dataset.legend === name);
    const [plain = "", shifted = plain] = legend === "SPACE" ? " " : legend;
    const code = codeOfKey({ key: namedKeys[legend] ?? plain, shiftKey, ctrlKey });
    if (code !== undefined) keyboard.type({ codes: [code] });
    else keyboard.type({ text: shiftKey ? shifted : plain.toLowerCase() });
    latch(undefined);
  }

  function keyFor(legend: string): HTMLButtonElement {
    const named = namedKeys[legend];
    const place = named ?? placeOf(legend.charAt(0));
    const button = named ? make("button", legend) : make("button", make("small", legend.charAt(1)), legend.charAt(0));
    button.dataset.legend = legend;
    button.tabIndex = -1; // whoever has a Tab key has the others too
    button.onpointerdown = ({ pointerId }) => {
      button.setPointerCapture(pointerId);
      keyboard.hold(place, true);
      if (legend === "SHIFT" || legend === "CTRL") latch(button);
      else if (legend !== "CAPS") type(legend);
    };
    button.onpointerup = button.onpointercancel = () => keyboard.hold(place, false);
    return button;
  }

  parent.append(...rows.map((row) => make("div", ...row.split(" ").map(keyFor))));
  // The focus stays where it is, and a long press opens no menu.
  parent.onmousedown = parent.oncontextmenu = (event: Event) => event.preventDefault();
}
