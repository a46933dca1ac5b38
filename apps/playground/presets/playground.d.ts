// What a program gets from `import … from "playground"`.

/** Stands for work or I/O: some hundreds of virtual milliseconds or, under the harness, as long as a schedule says. */
export function pause(): Promise<void>;

/** Waits for so many milliseconds of virtual time. */
export function sleep(delay: number): Promise<void>;
