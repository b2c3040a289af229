// A program as the part of an address after the "#".
import type { Work } from "./api";

const version = 1;

export interface Named extends Work {
  name: string;
}

export function encode({ dialect, locale, source, limits, name, exercise, world }: Named): string {
  return new URLSearchParams({ v: String(version), dialect, locale, source, limits, name, ...(exercise && { exercise }), ...(world && { world }) }).toString();
}

export function decode(text: string | null): Named | "newer" | undefined {
  const fields = new URLSearchParams(text ?? "");
  if (Number(fields.get("v")) > version) return "newer";
  if (!fields.has("source")) return undefined;
  const field = (name: keyof Named): string => fields.get(name) ?? "";
  return { dialect: field("dialect"), locale: field("locale"), source: field("source"), limits: field("limits"), name: field("name"), exercise: field("exercise"), world: field("world") };
}
