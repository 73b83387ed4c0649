// The page's controls, and what it shows first.

import { download, element, make } from "./dom";
import { loadDrafts, titleOf } from "./drafts";
import { defaultSettings, fromFragment, isOwletFragment, toFragment } from "./links";
import * as panels from "./panels";
import { attempt, Playground } from "./playground";
import type { Calls } from "./protocol";

const playground = new Playground();
const { machine, editor, keyboard, speaker } = playground;
const examples = fetch("examples.json").then((response) => response.json() as Promise<string[]>);

/** The largest file that the library reads. */
const mostBytes = 128 << 20;

function onClick(id: string, act: () => void): void {
  element(id, HTMLButtonElement).onclick = act;
}

function onToggle(id: string, act: (on: boolean) => void): void {
  const button = element(id, HTMLButtonElement);
  button.onclick = () => {
    button.ariaPressed = String(button.ariaPressed !== "true");
    act(button.ariaPressed === "true");
  };
}

/** Gives the keys to the machine, unless that would bring up a phone's keyboard. */
function focusScreen(): void {
  if (matchMedia("(pointer: coarse)").matches) element("picture", HTMLElement).scrollIntoView({ block: "nearest" });
  else playground.keys.focus();
}

function start(action: "run" | "boot"): void {
  playground.start(action);
  focusScreen();
}

function step(kind: Calls["resume"][0]): void {
  if (playground.state !== "ready") machine.send("resume", kind);
  else if (kind === "in") playground.start("step");
}

async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  if (file.size > mostBytes) throw new Error(`${file.name} is too big: the limit is ${mostBytes >> 20} MB.`);
  await playground.openFile(file.name, new Uint8Array(await file.arrayBuffer()));
  focusScreen();
}

async function save(format: Calls["save"][0]["format"] | "bas"): Promise<void> {
  const { program } = playground;
  const name = titleOf(program.text).toLowerCase().match(/[a-z0-9]+/g)?.slice(0, 4).join("-") ?? "program";
  download(`${name}.${format}`, format === "bas" ? program.text : await machine.save({ ...program, format }));
}

async function share(): Promise<void> {
  const link = new URL(await toFragment(playground.program), location.href).href;
  const field = element("link", HTMLInputElement);
  field.value = link;
  element("sharing", HTMLDialogElement).showModal();
  field.select();
  const note = element("link-note", HTMLElement);
  try {
    await navigator.clipboard.writeText(link);
    note.textContent = "It has been copied.";
  } catch {
    note.textContent = "Copy it from here.";
  }
}

async function listProgram(): Promise<void> {
  const text = await machine.call("list", null);
  playground.show({ text, settings: panels.readSettings() }, "prompt");
}

/** Fills a menu with buttons, which close it. */
function fillMenu(id: string, items: [label: string, act: () => void][]): void {
  const list = element(id, HTMLElement);
  list.hidden = items.length === 0;
  list.replaceChildren(...items.map(([label, act]) => Object.assign(make("button", label), { onclick: act })));
}

/** Opens the program in the address's fragment, and reports whether there is one. */
async function followLink(): Promise<boolean> {
  if (isOwletFragment(location.hash)) {
    await playground.openOwletLink(location.href);
    return true;
  }
  const program = await fromFragment(location.hash);
  if (program) playground.show(program, "run");
  return program !== undefined;
}

async function showDraftOrWelcome(): Promise<void> {
  const [draft] = loadDrafts();
  if (draft) playground.show(draft, "prompt");
  else playground.show({ text: (await examples)[0] ?? "", settings: defaultSettings }, "run");
}

async function begin(): Promise<void> {
  let followed = false;
  try {
    followed = await followLink();
  } finally {
    if (!followed) await showDraftOrWelcome();
  }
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
onClick("share", () => attempt(share()));
onClick("list", () => attempt(listProgram()));
onClick("open", () => element("file", HTMLInputElement).click());
onClick("new", () => {
  playground.show({ text: "", settings: panels.readSettings() }, "prompt");
  editor.focus();
});
onClick("eject", () => {
  machine.send("eject", null);
  panels.showMedium(undefined);
  playground.start("prompt");
  editor.focus();
});
onToggle("caps", (on) => (keyboard.capsLock = on));
onToggle("sound", (on) => (speaker.muted = !on));
for (const format of ["bas", "ssd", "png", "gif"] as const) onClick(`save-${format}`, () => attempt(save(format)));
for (const control of panels.settingControls) control.onchange = () => playground.settingsChanged();

for (const menu of document.querySelectorAll<HTMLElement>("[popover]")) {
  menu.addEventListener("click", ({ target }) => target instanceof HTMLButtonElement && menu.hidePopover(), { capture: true });
  menu.addEventListener("beforetoggle", () => {
    const opener = document.querySelector(`[popovertarget="${menu.id}"]`)?.getBoundingClientRect();
    menu.style.setProperty("--left", `${opener?.left ?? 0}px`);
    menu.style.setProperty("--top", `${opener?.bottom ?? 0}px`);
  });
}
element("open-menu", HTMLElement).addEventListener("beforetoggle", () => {
  fillMenu("drafts", loadDrafts().map((draft) => [titleOf(draft.text), () => playground.show(draft, "prompt")]));
});
attempt(
  examples.then((texts) => {
    const open = (text: string) => () => {
      playground.show({ text, settings: defaultSettings }, "run");
      focusScreen();
    };
    fillMenu("examples", texts.map((text) => [titleOf(text), open(text)]));
  }),
);

const chooser = element("file", HTMLInputElement);
chooser.onchange = () => attempt(openFile(chooser.files?.[0]).finally(() => (chooser.value = "")));
for (const type of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") attempt(openFile(event.dataTransfer.files[0]));
  });
}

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

addEventListener("hashchange", () => attempt(followLink()));
attempt(begin());
