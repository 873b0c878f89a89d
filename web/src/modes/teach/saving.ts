import { caught, type Result, refuse } from "#api/basics";
import { type ClassSet, titleOf } from "#api/classroom";
import { download } from "../../components/download.ts";
import { messages } from "../../state/page.ts";

/** Downloads one of a set's files, under the set's name. */
export async function saveFor(
  set: ClassSet,
  what: string,
  ending: string,
  making: Promise<Result<BlobPart>>,
): Promise<void> {
  const made = await making;
  if (made.ok) download(`${titleOf(set)} ${what}`, ending, made.value);
  else messages.report("Nothing was saved", made);
}

/** A page on disk may not fetch itself, so it is put together again from what it was loaded with. */
function ownText(): string {
  const page = document.documentElement.cloneNode(true) as HTMLElement;
  page.querySelector("#app")?.replaceChildren();
  page.removeAttribute("data-theme");
  const licences = document.lastChild instanceof Comment ? `<!--${document.lastChild.data}-->` : "";
  return `<!doctype html>\n${page.outerHTML}\n${licences}\n`;
}

/** The text of trimf.html. */
export function singleFile(): Promise<Result<string>> {
  return caught(async () => {
    if (import.meta.env.MODE === "single") return ownText();
    const text = await fetch("./trimf.html")
      .then((response) => (response.ok ? response.text() : ""))
      .catch(() => "");
    return (
      text ||
      refuse("unreadable", "A package is made from trimf.html, which could not be fetched. It needs a connection.")
    );
  });
}
