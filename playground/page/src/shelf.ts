// The programs that the browser keeps. Each has a key of its own, so that tabs do not write over each other's.
import { sameWork, type Work } from "./api";
import { decode, type Named } from "./links";

const format = 1;
const prefix = "koine.program.";
const currentKey = "koine.current";
/** The one program that version 0.1 kept, in the form of a link. It is left there. */
const singleKey = "koine.work";
const takenKey = "koine.work.taken";

export interface Program extends Named {
  id: string;
  isDeleted: boolean;
}

/** Storage may be forbidden or full. What it does not take is held for as long as the page is open. */
class Store {
  readonly unkept = new Map<string, string>();

  constructor(private readonly storage: () => Storage) {}

  keys(): string[] {
    return [...new Set([...this.unkept.keys(), ...(this.attempt(Object.keys) ?? [])])];
  }

  get(key: string): string | null {
    return this.unkept.get(key) ?? this.attempt((storage) => storage.getItem(key)) ?? null;
  }

  set(key: string, value: string): void {
    if (this.attempt((storage) => (storage.setItem(key, value), true))) this.unkept.delete(key);
    else this.unkept.set(key, value);
  }

  private attempt<Result>(action: (storage: Storage) => Result): Result | undefined {
    try {
      return action(this.storage());
    } catch {
      return undefined;
    }
  }
}

function parse(id: string, text: string | null): Program | undefined {
  try {
    const { format: found, name, dialect, locale, source, limits, exercise, world, isDeleted } = JSON.parse(text ?? "") as Program & { format: number };
    const isWhole = [name, dialect, locale, source, limits].every((field) => typeof field === "string");
    return found === format && isWhole ? { id, name, dialect, locale, source, limits, exercise, world, isDeleted } : undefined;
  } catch {
    return undefined;
  }
}

export class Shelf {
  private readonly shared = new Store(() => localStorage);
  private readonly thisTab = new Store(() => sessionStorage);

  get keepsAll(): boolean {
    return this.shared.unkept.size === 0;
  }

  all(): Program[] {
    const ids = this.shared.keys().flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : []));
    return ids.flatMap((id) => this.find(id) ?? []).sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  }

  find(id: string): Program | undefined {
    return parse(id, this.shared.get(prefix + id));
  }

  /** What this tab had open, or else what any tab had last. */
  latest(): Program | undefined {
    const candidates = [this.thisTab, this.shared].map((store) => this.find(store.get(currentKey) ?? ""));
    return [...candidates, ...this.all()].find((program) => program && !program.isDeleted);
  }

  makeLatest({ id }: Program): void {
    for (const store of [this.thisTab, this.shared]) store.set(currentKey, id);
  }

  add(name: string, { dialect, locale, source, limits, exercise, world }: Work): Program {
    const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
    return this.write({ id, name: this.freeName(name, id), dialect, locale, source, limits, exercise, world, isDeleted: false });
  }

  /** Following a link twice gives one program, unless it was changed in between. */
  addOnce(name: string, work: Work): Program {
    return this.all().find((program) => !program.isDeleted && sameWork(program, work)) ?? this.add(name, work);
  }

  /** If another tab has changed or deleted `seen` since, the work becomes a new program. */
  save(seen: Program, work: Work): Program {
    const stored = this.find(seen.id);
    if (stored && (stored.isDeleted || !sameWork(stored, seen))) return this.add(stored.name, work);
    return this.write({ ...(stored ?? seen), ...work });
  }

  /** Leaves its work as it is stored. */
  relabel(seen: Program, label: Partial<Pick<Program, "name" | "isDeleted">>): Program {
    const changed = { ...(this.find(seen.id) ?? seen), ...label };
    return this.write({ ...changed, name: changed.isDeleted ? changed.name : this.freeName(changed.name, changed.id) });
  }

  takeOverSingleProgram(name: string): void {
    for (const store of [this.shared, this.thisTab]) {
      const text = store.get(singleKey);
      const work = decode(text);
      if (text === null || !work || work === "newer" || text === store.get(takenKey)) continue;
      this.makeLatest(this.addOnce(name, work));
      if (this.keepsAll) store.set(takenKey, text);
    }
  }

  private write(program: Program): Program {
    const { id, ...fields } = program;
    this.shared.set(prefix + id, JSON.stringify({ format, ...fields }));
    return program;
  }

  private freeName(wanted: string, id: string): string {
    const taken = new Set(this.all().flatMap((program) => (program.isDeleted || program.id === id ? [] : [program.name])));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
    return name;
  }
}
