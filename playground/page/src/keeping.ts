// Where work is kept: in the browser, in a link, in files. The first two share one format.
import type { Language, Setup, Work } from "./api";

const version = 1;
const storageKey = "koine.work";

export function encode(work: Work): string {
  return new URLSearchParams({ v: String(version), ...work }).toString();
}

export function decode(text: string | null): Work | "newer" | undefined {
  const fields = new URLSearchParams(text ?? "");
  if (!fields.has("source")) return undefined;
  if (Number(fields.get("v")) > version) return "newer";
  const field = (name: keyof Work): string => fields.get(name) ?? "";
  return { dialect: field("dialect"), locale: field("locale"), source: field("source"), limits: field("limits") };
}

/** Each tab keeps its own work, and a new tab starts from the latest. Storage may be full or forbidden. */
export function remember(work: Work): void {
  try {
    sessionStorage.setItem(storageKey, encode(work));
    localStorage.setItem(storageKey, encode(work));
  } catch {
    window.onbeforeunload = (event): void => event.preventDefault();
  }
}

export function recall(): Work | undefined {
  try {
    const work = decode(sessionStorage.getItem(storageKey) ?? localStorage.getItem(storageKey));
    return work === "newer" ? undefined : work;
  } catch {
    return undefined;
  }
}

/** From a name such as sort.de.pseudo. */
export function languageOf(name: string, setup: Setup, otherwise: Language): Language {
  const [extension, code = ""] = name.split(".").slice(1).reverse();
  const dialect = Object.keys(setup.dialects).find((each) => setup.dialects[each] === extension);
  return { dialect: dialect ?? otherwise.dialect, locale: code in setup.locales ? code : otherwise.locale };
}

export async function readText(file: File, codePage: string): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const wide = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : undefined;
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder(codePage || "windows-1252").decode(bytes);
  }
}

export function download(name: string, text: string): void {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(new Blob([text])) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
