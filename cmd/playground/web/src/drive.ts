// The bar that shows what is in the drive, and offers what else it or its archive holds.

import { element } from "./dom";
import type { Opened } from "./protocol";

/** Fills a list whose first option is only its title. */
function offer(id: string, labels: string[], choose: (label: string, index: number) => void): void {
  const list = element(id, HTMLSelectElement);
  list.hidden = labels.length === 0;
  list.length = 1;
  for (const label of labels) list.add(new Option(label));
  list.onchange = () => {
    const index = list.selectedIndex - 1;
    list.selectedIndex = 0;
    choose(labels[index] ?? "", index);
  };
}

export function showDrive({ medium, programs = [] }: Opened, list: (index: number) => void): void {
  element("drive", HTMLElement).hidden = medium === undefined;
  element("medium", HTMLElement).textContent = medium ?? "";
  offer("programs", programs, (_, index) => list(index));
}

export function showChoices(archive: string, choices: string[], pick: (choice: string) => void): void {
  element("archive", HTMLElement).hidden = choices.length === 0;
  element("archive-name", HTMLElement).textContent = `${archive} holds ${choices.length} things that can run.`;
  offer("choices", choices, pick);
}
