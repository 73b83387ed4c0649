// The page's controls, and what it shows first.

import { element, onClick } from "./dom";
import { loadDrafts } from "./drafts";
import { buildKeypad } from "./keypad";
import { defaultSettings, holdsProgram } from "./links";
import { connectMenus } from "./menus";
import * as panels from "./panels";
import { attempt, Playground } from "./playground";
import type { Calls } from "./protocol";

const playground = new Playground();
const { machine, editor, keyboard, speaker } = playground;
const keypad = element("keypad", HTMLElement);
const examples = fetch("examples.json").then((response) => response.json() as Promise<string[]>);

function onToggle(id: string, act: (on: boolean) => void): void {
  const button = element(id, HTMLButtonElement);
  button.onclick = () => {
    button.ariaPressed = String(button.ariaPressed !== "true");
    act(button.ariaPressed === "true");
  };
}

function start(action: "run" | "boot"): void {
  playground.start(action);
  playground.focusScreen();
}

function step(kind: Calls["resume"][0]): void {
  if (playground.state !== "ready") machine.send("resume", kind);
  else if (kind === "in") playground.start("step");
}

async function showDraftOrWelcome(): Promise<void> {
  const [draft] = loadDrafts();
  if (draft) playground.show(draft, "prompt");
  else playground.show({ text: (await examples)[0] ?? "", settings: defaultSettings }, "run");
}

async function begin(): Promise<void> {
  if (!holdsProgram(location.hash)) return showDraftOrWelcome();
  try {
    await playground.openLink(location.href);
  } catch (error) {
    await showDraftOrWelcome();
    throw error;
  }
}

async function offerSubjects(): Promise<void> {
  const subjects = await playground.reader.call("subjects", panels.readSettings().basic);
  element("subjects", HTMLDataListElement).replaceChildren(...subjects.map((subject) => new Option(subject)));
}

onClick("run", () => start("run"));
onClick("boot", () => start("boot"));
onClick("stop", () => machine.send("stop", null));
onClick("pause", () => (playground.state === "paused" ? step("") : machine.send("pause", null)));
onClick("step-in", () => step("in"));
onClick("step-over", () => step("over"));
onClick("step-out", () => step("out"));
onClick("escape", () => keyboard.escape());
onClick("break", () => machine.send("break", null));
onClick("caps", () => machine.send("capsLock", null));
onClick("eject", () => {
  playground.eject();
  editor.focus();
});
onClick("enlarge", () => {
  attempt(document.fullscreenElement ? document.exitFullscreen() : element("monitor", HTMLElement).requestFullscreen());
  playground.focusScreen();
});
element("enlarge", HTMLElement).hidden = !document.fullscreenEnabled;
onToggle("sound", (on) => (speaker.muted = !on));
onToggle("show-keypad", (on) => (keypad.hidden = !on));
buildKeypad(keypad, keyboard);
connectMenus(playground, examples);
for (const control of panels.settingControls) control.onchange = () => playground.settingsChanged();

// After a click on one of the machine's keys, typing goes on.
element("machine-keys", HTMLElement).onmousedown = (event) => {
  event.preventDefault();
  playground.focusScreen();
};

const pointer = element("pointer", HTMLElement);
playground.keys.onpointermove = (event) => (pointer.textContent = playground.screen.describe(event));
playground.keys.onpointerleave = () => (pointer.textContent = "");

const subject = element("subject", HTMLInputElement);
subject.onfocus = () => attempt(offerSubjects());
subject.oninput = () => playground.explain(subject.value.trim());

const shortcuts: Partial<Record<string, () => void>> = {
  Enter: () => start("run"),
  ".": () => {
    machine.send("stop", null);
    editor.focus();
  },
};
addEventListener(
  "keydown",
  (event) => {
    const act = event.ctrlKey || event.metaKey ? shortcuts[event.key] : undefined;
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    act();
  },
  { capture: true },
);

addEventListener("hashchange", () => {
  if (holdsProgram(location.hash)) attempt(playground.openLink(location.href));
});
attempt(begin());
