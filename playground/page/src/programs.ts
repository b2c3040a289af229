// The list of a pupil's programs, with New, Rename and Delete. Each of the three can be undone.
import { sameWork, type Work } from "./api";
import { button, inputField, make, notify, part, say } from "./dom";
import { Shelf, type Program } from "./shelf";

export interface Desk {
  /** Puts it into the editor. */
  show(work: Work): void;
  blank(): Work;
  /** The work in a language that the course allows, and what there is to say about that. */
  fit(work: Work): Promise<{ work: Work; remarks: string[] }>;
}

export class Programs {
  private readonly shelf = new Shelf();
  private readonly list = part<HTMLSelectElement>("programs");
  private current?: Program;

  constructor(private readonly desk: Desk) {
    this.list.onchange = (): void => void this.choose(this.list.value);
    part("new").onclick = (): void => this.create();
    part("rename").onclick = (): void => notify(inputField((name) => this.rename(name.trim()), say("name"), this.name));
    part("delete").onclick = (): void => void this.delete();
    window.addEventListener("storage", () => this.showList());
    window.addEventListener("beforeunload", (event) => this.shelf.keepsAll || event.preventDefault());
  }

  get name(): string {
    return this.current?.name ?? "";
  }

  /** Returns whether there was anything to go on with. */
  async resume(): Promise<boolean> {
    this.shelf.takeOverSingleProgram(say("program"));
    const latest = this.shelf.latest();
    if (latest) await this.choose(latest.id);
    return latest !== undefined;
  }

  /** As a program of its own, so that nothing is replaced. */
  async open(name: string, arriving: Work): Promise<void> {
    const { work, remarks } = await this.desk.fit(arriving);
    this.show(this.shelf.addOnce(name, work), ...remarks);
  }

  /** The pupil's program for that exercise, if they have begun one. */
  async openFor(exercise: string, name: string, starter: Work): Promise<void> {
    const begun = this.shelf.all().find((each) => !each.isDeleted && each.exercise && (each.exercise === exercise || each.name === name));
    await (begun ? this.choose(begun.id) : this.open(name, starter));
  }

  keep(work: Work): void {
    const before = this.current;
    if (!before || sameWork(before, work)) return;
    this.current = this.shelf.save(before, work);
    this.shelf.makeLatest(this.current);
    if (this.current.id !== before.id) {
      this.showList();
      notify(`${say("forked")} ${this.current.name}`);
    }
    if (!this.shelf.keepsAll) notify(say("not_kept"));
  }

  showList(): void {
    const all = this.shelf.all();
    const options = (isDeleted: boolean): HTMLOptionElement[] => all.filter((each) => each.isDeleted === isDeleted).map(({ name, id }) => new Option(name, id));
    const bin = Object.assign(make("optgroup", "", ...options(true)), { label: say("bin") });
    this.list.replaceChildren(...options(false), ...(bin.children.length > 0 ? [bin] : []));
    this.list.value = this.current?.id ?? "";
  }

  private show(program: Program, ...notice: (string | Node)[]): void {
    this.current = program;
    this.shelf.makeLatest(program);
    this.desk.show(program);
    this.showList();
    notify(...notice);
  }

  /** One that the course does not allow stays as it is, and a copy is opened. */
  private async choose(id: string): Promise<void> {
    const found = this.shelf.find(id);
    if (!found) return this.showList();
    const program = found.isDeleted ? this.shelf.relabel(found, { isDeleted: false }) : found;
    const { work, remarks } = await this.desk.fit(program);
    this.show(sameWork(work, program) ? program : this.shelf.addOnce(program.name, work), ...remarks);
  }

  private create(): void {
    const before = this.current;
    const created = this.shelf.add(say("program"), this.desk.blank());
    const undo = (): void => {
      this.shelf.relabel(created, { isDeleted: true });
      void this.choose(before?.id ?? created.id);
    };
    this.show(created, `${say("created")} ${created.name}`, button(say("undo"), undo));
  }

  private rename(name: string): void {
    const before = this.current;
    part("rename").focus();
    if (!before || !name) return;
    this.current = { ...before, name: this.shelf.relabel(before, { name }).name };
    this.showList();
    notify(`${say("renamed")} ${this.name}`, button(say("undo"), () => this.rename(before.name)));
  }

  private async delete(): Promise<void> {
    const deleted = this.current;
    if (!deleted) return;
    this.shelf.relabel(deleted, { isDeleted: true });
    await this.choose((this.shelf.latest() ?? this.shelf.add(say("program"), this.desk.blank())).id);
    notify(`${say("deleted")} ${deleted.name}`, button(say("undo"), () => this.choose(deleted.id)));
  }
}
