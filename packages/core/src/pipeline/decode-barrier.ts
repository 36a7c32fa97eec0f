/** A load that is stuck elsewhere delays the others of its source by no more than this. */
const MAX_WAIT_MS = 50;

/** One load's place at the barrier. */
export interface BarrierTicket {
  /** Waits for the other loads of the source to get here or leave. */
  wait(): Promise<void> | undefined;
  /** The others need not wait for this load. Calling it again does nothing. */
  leave(): void;
}

interface Group {
  readonly expected: Set<BarrierTicket>;
  opened?: Promise<void>;
  open?: () => void;
}

/** Lets the loads of one source reach the renderer together, so that they share one decode. */
export class DecodeBarrier {
  readonly #groups = new Map<string, Group>();

  /** Announces a load of this source. */
  expect(source: string): BarrierTicket {
    const group: Group = this.#groups.get(source) ?? { expected: new Set() };
    const leave = () => {
      if (!group.expected.delete(ticket) || group.expected.size > 0) return;
      this.#groups.delete(source);
      group.open?.();
    };
    const wait = () => {
      if (!group.expected.has(ticket)) return undefined;
      if (group.expected.size > 1) group.opened ??= untilOpen(group);
      const { opened } = group;
      leave();
      return opened;
    };
    const ticket = { wait, leave };
    this.#groups.set(source, group);
    group.expected.add(ticket);
    return ticket;
  }
}

function untilOpen(group: Group): Promise<void> {
  return new Promise((resolve) => {
    const open = () => {
      clearTimeout(timer);
      group.opened = group.open = undefined;
      resolve();
    };
    const timer = setTimeout(open, MAX_WAIT_MS);
    group.open = open;
  });
}
