/** All that a turn might share with another, by names that hold in any run that had the same turns before it. */
export class Marks {
  readonly reads = new Set<unknown>();
  readonly writes = new Set<unknown>();

  add({ reads, writes }: Marks): void {
    for (const name of reads) this.reads.add(name);
    for (const name of writes) this.writes.add(name);
  }

  conflictWith(other: Marks): boolean {
    for (const name of this.writes) if (other.writes.has(name) || other.reads.has(name)) return true;
    for (const name of other.writes) if (this.reads.has(name)) return true;
    return false;
  }
}
