/** Returns the element of index.html that has an id. */
export function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} called ${id}`);
  return found;
}

export function onClick(id: string, act: () => void): void {
  element(id, HTMLButtonElement).onclick = act;
}

/** Makes an element. Its strings are text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...children: (string | Node)[]): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

export function makeButton(label: string, act: () => void): HTMLButtonElement {
  return Object.assign(make("button", label), { onclick: act });
}

export function download(name: string, content: BlobPart): void {
  const link = make("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
