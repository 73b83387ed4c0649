// The user's own programs, newest first, in the browser's storage.

import { defaultSettings } from "./links";
import type { Program } from "./protocol";

export interface Draft extends Program {
  id: string;
}

const key = "beebasic.drafts";
const mostDrafts = 20;

export function loadDrafts(): Draft[] {
  try {
    const drafts = JSON.parse(localStorage.getItem(key) ?? "[]") as Partial<Draft>[];
    return drafts.map((d) => ({ id: String(d.id), text: d.text ?? "", settings: { ...defaultSettings, ...d.settings } }));
  } catch {
    return []; // storage is forbidden, or holds something else
  }
}

/** Replaces the draft that has the same id, if any. It throws if the browser will not keep it. */
export function saveDraft(draft: Draft): void {
  const others = loadDrafts().filter(({ id, text }) => id !== draft.id && text.trim() !== "");
  localStorage.setItem(key, JSON.stringify([draft, ...others].slice(0, mostDrafts)));
}

/** A program's name: its opening REM, or else its first line. */
export function titleOf(text: string): string {
  const line = text.trimStart().split("\n", 1)[0] ?? "";
  const title = line.replace(/^\d*\s*(REM\s*(?=\S)(.*?)([:,.] .*)?$)?/, "$2");
  return title.length > 36 ? `${title.slice(0, 35)}…` : title || "Empty";
}
