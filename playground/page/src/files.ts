// Files on the pupil's own machine.
import { part } from "./dom";

/** Each byte as the character with that number. The engine knows the code pages. */
export async function bytesOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const step = 8192;
  let text = "";
  for (let at = 0; at < bytes.length; at += step) text += String.fromCharCode(...bytes.subarray(at, at + step));
  return text;
}

export function download(name: string, content: BlobPart): void {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(new Blob([content])) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The button opens the hidden input's dialog. */
export function onFile(buttonId: string, inputId: string, action: (file: File) => Promise<void>): void {
  const input = part<HTMLInputElement>(inputId);
  part(buttonId).onclick = (): void => input.click();
  input.onchange = (): void => void (input.files?.[0] && action(input.files[0]).finally(() => (input.value = "")));
}
