import type { Result } from "#api/basics";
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
