// Compiled, not run.
import * as p from "../../dist/index.js";

const sizes = [1, 2];
const names = ["a", "b"];

// A recipe can be the callback of `map`, whose further arguments are not options.
Array.from({ length: 5 }, p.mutex) satisfies p.Semaphore[];
Array.from(names, p.mutex) satisfies p.Semaphore[];
Array.from({ length: 5 }, p.keyedLock<string>) satisfies p.KeyedLock<string>[];
sizes.map(p.semaphore) satisfies p.Semaphore[];
sizes.map(p.channel) satisfies p.Channel<unknown>[];
sizes.map(p.channel<string>) satisfies p.Channel<string>[];
sizes.map(p.allDone) satisfies p.AllDone[];
sizes.map(p.barrier) satisfies p.Barrier[];
sizes.map(p.rendezvous) satisfies p.Rendezvous[];
names.map(p.criticalSection) satisfies (() => Promise<() => void>)[];
names.map(p.rwLock) satisfies p.RwLock[];
names.map(p.mailbox<string, number>) satisfies p.Mailbox<string, number>[];

// @ts-expect-error a number is not options
p.semaphore(1, 2);
// @ts-expect-error nor is a name
p.mutex("wallet");

p.debounce({ delay: 1 }).run(1, () => {});
// @ts-expect-error the type of the keys was given
p.debounce<string>({ delay: 1 }).run(1, () => {});
