// Building the page. Strings become text nodes, never markup.

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(
  label: string,
  description: string,
  action: (self: HTMLButtonElement) => void,
): HTMLButtonElement {
  const element = make("button", { type: "button", title: description, ariaLabel: description }, label);
  element.addEventListener("click", () => action(element));
  return element;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function saveAs(name: string, contents: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Calls `take` for each file that the user picks in a file input. */
export function onFilesPicked(input: HTMLInputElement, take: (name: string, bytes: Uint8Array) => void): void {
  input.addEventListener("change", async () => {
    for (const file of [...(input.files ?? [])]) take(file.name, new Uint8Array(await file.arrayBuffer()));
    input.value = "";
  });
}
