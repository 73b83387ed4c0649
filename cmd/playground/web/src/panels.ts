// The parts of the page that only show things, or hold settings.

import { element, make, makeButton } from "./dom";
import type { Settings, Status } from "./protocol";

const basicChoice = element("basic", HTMLSelectElement);
const speedChoice = element("speed", HTMLSelectElement);
const gxrChoice = element("gxr", HTMLInputElement);

export const settingControls = [basicChoice, speedChoice, gxrChoice];

export function readSettings(): Settings {
  return { basic: Number(basicChoice.value), originalSpeed: speedChoice.value === "original", gxr: gxrChoice.checked };
}

export function showSettings({ basic, originalSpeed, gxr }: Settings): void {
  basicChoice.value = String(basic);
  speedChoice.value = originalSpeed ? "original" : "full";
  gxrChoice.checked = gxr;
}

/** Says which BASIC the program's text calls for. */
export function showAutomaticBasic(version: number): void {
  const name = [...basicChoice.options].find((option) => option.value === String(version))?.text;
  element("automatic", HTMLOptionElement).text = basicChoice.value === "0" && name ? `Auto: ${name}` : "Auto";
}

/** Shows a message below the screen, perhaps with a button. */
export function say(tone: "note" | "warning" | "error", text: string, button?: { label: string; act(): void }): void {
  const message = make("li", make("span", text));
  message.className = tone;
  if (button) message.append(makeButton(button.label, () => button.act()));
  const messages = element("messages", HTMLUListElement);
  [...messages.children].find((old) => old.textContent === message.textContent)?.remove();
  messages.append(message);
}

export function clearMessages(): void {
  element("messages", HTMLUListElement).replaceChildren();
}

export function showHelp(text: string): void {
  Object.assign(element("help", HTMLPreElement), { textContent: text, scrollTop: 0 });
}

export function showSize(bytes: number): void {
  element("size", HTMLElement).textContent = bytes ? `${bytes.toLocaleString("en-GB")} bytes` : "";
}

const stateNames = { ready: "Ready", running: "Running", paused: "Paused" };

export function showStatus({ state, calls = [], variables = [] }: Status): void {
  document.body.dataset.state = state;
  element("state", HTMLElement).textContent = stateNames[state];
  element("pause", HTMLButtonElement).textContent = state === "paused" ? "Continue" : "Pause";
  // Not "disabled", which would take the focus away at each step.
  for (const id of ["stop", "pause", "step-over", "step-out"]) element(id, HTMLButtonElement).ariaDisabled = String(state === "ready");
  if (state === "running") return;
  element("inspector", HTMLElement).hidden = variables.length + calls.length === 0;
  element("calls", HTMLElement).textContent = calls.length ? `in ${calls.join(" ← ")}` : "";
  element("variables", HTMLElement).replaceChildren(...variables.map(({ name, value }) => make("div", make("dt", name), make("dd", value))));
}

export function hideVariables(): void {
  element("inspector", HTMLElement).hidden = true;
}
