// The ways in and out of the page: examples, files, drafts, downloads and links.

import { download, element, make, makeButton, onClick } from "./dom";
import { deleteDraft, type Draft, loadDrafts, titleOf } from "./drafts";
import { defaultSettings, toFragment } from "./links";
import * as panels from "./panels";
import { attempt, type Playground } from "./playground";
import type { Calls, Program } from "./protocol";

/** The largest file that the library reads. */
const mostBytes = 128 << 20;

async function openFiles(playground: Playground, [file, ...others]: File[]): Promise<void> {
  if (!file) return;
  if (file.size > mostBytes) throw new Error(`${file.name} is too big: the limit is ${mostBytes >> 20} MB.`);
  await playground.openFile(file.name, new Uint8Array(await file.arrayBuffer()));
  if (others.length) panels.say("warning", `Only ${file.name} was opened. To give a program its other files, drop them as one zip.`);
  playground.focusScreen();
}

async function save({ machine, reader, program }: Playground, format: Calls["save"][0]["format"] | "bas"): Promise<void> {
  const name = titleOf(program.text).toLowerCase().match(/[a-z0-9]+/g)?.slice(0, 4).join("-") ?? "program";
  download(`${name}.${format}`, format === "bas" ? program.text : await machine.save({ ...program, format }));
  if (format === "ssd" && (await reader.call("check", program)).basic > 2) {
    panels.say("note", "A model B has BASIC II, and this program is in a later dialect. Choose that where you boot the disc.");
  }
}

async function share(program: Program): Promise<void> {
  const link = new URL(await toFragment(program), location.href).href;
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

function draftItem(playground: Playground, draft: Draft): HTMLElement {
  const title = titleOf(draft.text);
  const remove = makeButton("×", () => {
    if (confirm(`Delete the draft “${title}”?`)) deleteDraft(draft);
  });
  remove.ariaLabel = `Delete ${title}`;
  return make("div", makeButton(title, () => playground.show(draft, "prompt")), remove);
}

/** Puts a menu below its button. A choice closes it, and the up and down keys move through it. */
function behaveAsMenu(menu: HTMLElement): void {
  menu.addEventListener("click", ({ target }) => target instanceof HTMLButtonElement && menu.hidePopover(), { capture: true });
  menu.addEventListener("beforetoggle", () => {
    const opener = document.querySelector(`[popovertarget="${menu.id}"]`)?.getBoundingClientRect();
    menu.style.setProperty("--left", `${opener?.left ?? 0}px`);
    menu.style.setProperty("--top", `${opener?.bottom ?? 0}px`);
  });
  addEventListener("keydown", (event) => {
    if (!["ArrowUp", "ArrowDown"].includes(event.key) || !menu.matches(":popover-open")) return;
    const items = [...menu.querySelectorAll("button")];
    const at = items.findIndex((item) => item === document.activeElement);
    items.at(event.key === "ArrowDown" ? (at + 1) % items.length : Math.max(at, 0) - 1)?.focus();
    event.preventDefault();
  });
}

export function connectMenus(playground: Playground, examples: Promise<string[]>): void {
  document.querySelectorAll<HTMLElement>("[popover]").forEach(behaveAsMenu);
  const edit = (text: string) => {
    playground.show({ text, settings: panels.readSettings() }, "prompt");
    playground.editor.focus();
  };
  onClick("new", () => edit(""));
  onClick("list", () => attempt(playground.machine.call("list", null).then(edit)));
  onClick("share", () => attempt(share(playground.program)));
  for (const format of ["bas", "ssd", "png", "gif", "zip"] as const) onClick(`save-${format}`, () => attempt(save(playground, format)));

  const exampleItem = (text: string) =>
    makeButton(titleOf(text), () => {
      playground.show({ text, settings: defaultSettings }, "run");
      playground.focusScreen();
    });
  attempt(examples.then((texts) => element("examples", HTMLElement).append(...texts.map(exampleItem))));

  element("open-menu", HTMLElement).addEventListener("beforetoggle", () => {
    const list = element("drafts", HTMLElement);
    list.replaceChildren(...loadDrafts().map((draft) => draftItem(playground, draft)));
    list.hidden = !list.firstChild;
  });

  const chooser = element("file", HTMLInputElement);
  onClick("open", () => chooser.click());
  chooser.onchange = () => attempt(openFiles(playground, [...(chooser.files ?? [])]).finally(() => (chooser.value = "")));
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") attempt(openFiles(playground, [...event.dataTransfer.files]));
    });
  }
}
