// What the page and its workers say to each other.

export interface Opening {
  module: WebAssembly.Module;
  course: string;
}

/**
 * A run goes on for as long as `lifeline`, the address of a blob, can be fetched. A busy worker gets no messages, and
 * shared memory would need special headers from the host.
 */
export type Order = { request: string; lifeline?: string } | { line: string | null };

/** Each order gets any amount of output, and then an answer or a crash. */
export type Report = { output: string } | { answer: string } | { crashed: true };
