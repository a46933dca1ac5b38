/** Node's own files, and those of Chymyst: installed from npm or from git, or in its workspace. */
const NOT_THE_USERS =
  /^node:|[/\\](@chymyst[/\\][^/\\]+|node_modules[/\\]chymyst|packages[/\\](core|testing|patterns|pools))[/\\](dist|src)[/\\]/;

const HARNESS = /^node:|[/\\]((@chymyst|packages)[/\\]testing[/\\](dist|src)|chymyst[/\\]dist[/\\]testing)[/\\]/;

/** The watchdogs of pools, and test runners, which set timers and read clocks when a test prints or asserts. */
const HOUSEKEEPING =
  /[/\\]((@chymyst|packages)[/\\]pools[/\\](dist|src)|chymyst[/\\]dist[/\\]pools|node_modules[/\\](@?vitest|@jest|jest-[a-z-]+|expect))[/\\]/;

/** The places, `file:line:column`, of a stack's frames. */
export function placesOf(stack = ""): string[] {
  return stack.split("\n").flatMap((frame) => /(?:\(|at (?!.*\()(?:async )?|@)(.+:\d+:\d+)\)?$/.exec(frame)?.[1] ?? []);
}

/** The places in a stack that are the user's, innermost first. A bundle does not tell. */
export function usersPlaces(stack?: string): string[] {
  const places = placesOf(stack);
  // The first frame is always this package's.
  return NOT_THE_USERS.test(places[0] ?? "") ? places.filter((place) => !NOT_THE_USERS.test(place)) : [];
}

export function callSite(stack?: string): string | undefined {
  return usersPlaces(stack)[0];
}

/** Whether the code that made a call has no bearing on the program under test. */
export function isHousekeeping(stack?: string): boolean {
  return HOUSEKEEPING.test(placesOf(stack).find((place) => !HARNESS.test(place)) ?? "");
}
