import PostalMime from "postal-mime";
import type { Origin } from "../types.js";

/** Every byte is one letter, so a place in the text is a place in the bytes. */
const asLetters = (bytes: Uint8Array) => new TextDecoder("latin1").decode(bytes);

const SEPARATOR = /^From [^\r\n]*\r?\n(?=[\w-]+:)/gm;
const LONGEST_HEADER = 65_536;

/** The mails of an mbox file. Nothing for any other file. */
export function mailsOfMailbox(bytes: Uint8Array): Uint8Array[] | undefined {
  if (asLetters(bytes.subarray(0, LONGEST_HEADER)).trimStart().search(SEPARATOR) !== 0) return undefined;
  const separators = [...asLetters(bytes).matchAll(SEPARATOR)];
  return separators.map((each, nth) => bytes.subarray(each.index + each[0].length, separators[nth + 1]?.index));
}

export interface Mail extends Origin {
  subject: string;
  text: string;
  html: string;
  attachments: { name: string; bytes: Uint8Array }[];
}

/** Nothing for a file that is not a mail, or that the library gives up on. */
export async function readMail(bytes: Uint8Array): Promise<Mail | undefined> {
  const start = asLetters(bytes.subarray(0, LONGEST_HEADER));
  const [lead = ""] = /^(ï»¿)?\s*/.exec(start) ?? [];
  const [header = ""] = start.slice(lead.length).split(/\r?\n\r?\n/, 1);
  if (!/^[\w-]+:/.test(header) || !/^(from|content-type):/im.test(header)) return undefined;
  // A mail that is attached to another has a sender of its own.
  const mail = await PostalMime.parse(bytes.subarray(lead.length), { forceRfc822Attachments: true }).catch(() => {});
  if (!mail) return undefined;
  const { name = "", address = "" } = mail.from ?? {};
  return {
    sender: name || address ? { name, id: address } : undefined,
    sentAt: Date.parse(mail.date ?? "") || undefined,
    subject: mail.subject ?? "",
    text: mail.text ?? "",
    html: mail.html ?? "",
    attachments: mail.attachments
      .filter(({ mimeType }) => !/^(image|audio|video)\//.test(mimeType))
      .map(({ filename, content }) => ({
        name: filename ?? "attachment",
        bytes: new Uint8Array(content as ArrayBuffer),
      })),
  };
}
