// The user's own programs, newest first, in the browser's storage.

import { defaultSettings } from "./links";
import type { Program } from "./protocol";

export interface Draft extends Program {
  id: string;
}

const key = "beebasic.drafts";

export function loadDrafts(): Draft[] {
  try {
    const drafts = JSON.parse(localStorage.getItem(key) ?? "[]") as Partial<Draft>[];
    return drafts.map((d) => ({ id: String(d.id), text: d.text ?? "", settings: { ...defaultSettings, ...d.settings } }));
  } catch {
    return []; // storage is forbidden, or holds something else
  }
}

/**
 * Saves a program in place of the draft that it was, unless another tab has changed that since.
 * It throws if the browser will not keep it.
 */
export function saveDraft(program: Program, was: Draft | undefined): Draft {
  const drafts = loadDrafts();
  const replaced = drafts.find(({ id, text }) => id === was?.id && text === was.text);
  const draft = { ...program, id: replaced?.id ?? `${Date.now()}-${Math.random()}` };
  localStorage.setItem(key, JSON.stringify([draft, ...drafts.filter((old) => old !== replaced && old.text.trim() !== "")]));
  return draft;
}

export function deleteDraft({ id }: Draft): void {
  localStorage.setItem(key, JSON.stringify(loadDrafts().filter((draft) => draft.id !== id)));
}

/** A program's name: its opening REM, or else its first line. */
export function titleOf(text: string): string {
  const line = text.trimStart().split("\n", 1)[0] ?? "";
  const title = line.replace(/^\d*\s*(REM\s*(?=\S)(.*?)([:,.] .*)?$)?/, "$2");
  return title.length > 36 ? `${title.slice(0, 35)}…` : title || "Empty";
}
