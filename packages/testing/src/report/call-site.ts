/** Node's own files, and those of Chymyst: installed from npm or from git, or in its workspace. */
const NOT_THE_USERS =
  /^node:|[/\\](@chymyst[/\\][^/\\]+|node_modules[/\\]chymyst|packages[/\\](core|testing|patterns|pools))[/\\](dist|src)[/\\]/;

const HARNESS = /^node:|[/\\]((@chymyst|packages)[/\\]testing[/\\](dist|src)|chymyst[/\\]dist[/\\]testing)[/\\]/;

/** The watchdogs of pools, and test runners, which set timers and read clocks when a test prints or asserts. */
const HOUSEKEEPING =
  /[/\\]((@chymyst|packages)[/\\]pools[/\\](dist|src)|chymyst[/\\]dist[/\\]pools|node_modules[/\\](@?vitest|@jest|jest-[a-z-]+|expect))[/\\]/;

/** One line of a stack. */
export interface Frame {
  /** Of the function. It may be empty. */
  readonly name: string;
  readonly file: string;
  /** `file:line:column` */
  readonly place: string;
}

/** An error whose stack goes deep enough to come out of Chymyst. Few are asked for it, which is the slow part. */
export function origin(): Error {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", 40);
  const error = new Error();
  Reflect.set(Error, "stackTraceLimit", limit);
  return error;
}

export function framesOf(stack = ""): Frame[] {
  return stack.split("\n").flatMap((line) => {
    const [, place, file] = /(?:\(|at (?!.*\()(?:async )?|@)((.+):\d+:\d+)\)?$/.exec(line) ?? [];
    // To a function with no name, V8 may give one such as `test.timeout`, from the code around it.
    const name = /at (?:async )?(?:Object\.)?((?:[A-Z][\w$]*\.)?[\w$#]+) (?:\[.*\] )?\(/.exec(line)?.[1] ?? "";
    return place && file ? [{ name, file, place }] : [];
  });
}

export function isTheUsers({ file }: Frame): boolean {
  return !NOT_THE_USERS.test(file);
}

export function isLibrary({ file }: Frame): boolean {
  return /[/\\]node_modules[/\\]/.test(file);
}

/** `bank.ts:9:7`, for the middle of a sentence. */
export function shortPlace(place: string): string {
  return place.replace(/^.*[/\\]/, "");
}

/** The frames of a stack that are not Chymyst's, innermost first. A bundle does not tell. */
export function usersFrames(stack?: string): Frame[] {
  const frames = framesOf(stack);
  // The first frame is always this package's.
  if (!frames[0] || isTheUsers(frames[0])) return [];
  const users = frames.filter(isTheUsers);
  // Of a library, only the function that the user called is of interest.
  const own = users.findIndex((frame) => !isLibrary(frame));
  return users.slice(Math.max(0, own - 1));
}

/** Where the user's code made a call: if it can be told, outside any library, and outside the file of a copied recipe. */
export function callSite(stack?: string, recipe?: string): string | undefined {
  const frames = usersFrames(stack);
  return (frames.find((frame) => frame.file !== recipe && !isLibrary(frame)) ?? frames[0])?.place;
}

/** Whether the code that made a call has no bearing on the program under test. */
export function isHousekeeping(stack?: string): boolean {
  return HOUSEKEEPING.test(callersFile(stack));
}

/** Whether the code that made a call is in one of Chymyst's other packages. */
export function isChymysts(stack?: string): boolean {
  return NOT_THE_USERS.test(callersFile(stack));
}

/** Whether the code that made a call is the engine's. */
export function isTheEngines(stack?: string): boolean {
  return isChymysts(stack) && /[/\\]core[/\\]/.test(callersFile(stack));
}

function callersFile(stack?: string): string {
  return framesOf(stack).find(({ file }) => !HARNESS.test(file))?.file ?? "";
}
