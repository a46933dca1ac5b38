import type { Ticket } from "./ticket.ts";

/**
 * The tickets of this process that each take a whole lock, in the order asked. The server lets several in together, and
 * word of a later one may come first, so each waits here for those before it to be over.
 */
export class Turns {
  readonly #lines = new Map<string, { readonly tickets: Ticket[]; at: number }>();

  add(ticket: Ticket): void {
    const line = this.#lines.get(ticket.terms.lock);
    if (line) line.tickets.push(ticket);
    else this.#lines.set(ticket.terms.lock, { tickets: [ticket], at: 0 });
  }

  /** Whose turn it is. */
  first(lock: string): Ticket | undefined {
    const line = this.#lines.get(lock);
    if (!line) return undefined;
    const { tickets } = line;
    while (tickets[line.at]?.state === "over") line.at++;
    if (line.at === tickets.length) this.#lines.delete(lock);
    if (2 * line.at > tickets.length) {
      tickets.splice(0, line.at);
      line.at = 0;
    }
    return tickets[line.at];
  }

  clear(): void {
    this.#lines.clear();
  }
}
