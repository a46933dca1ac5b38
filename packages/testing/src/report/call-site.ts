/** Node's own files, and those of Chymyst: installed from npm or from git, or in its workspace. */
const NOT_THE_USERS =
  /^node:|[/\\](@chymyst[/\\][^/\\]+|node_modules[/\\]chymyst|packages[/\\](core|testing|patterns|pools))[/\\](dist|src)[/\\]/;

/** The place, `file:line:column`, of the first frame of a stack that is the user's. A bundle does not tell. */
export function callSite(stack = ""): string | undefined {
  const places = stack
    .split("\n")
    .flatMap((frame) => /(?:\(|at (?!.*\()(?:async )?|@)(.+:\d+:\d+)\)?$/.exec(frame)?.[1] ?? []);
  // The first frame is always this package's.
  const [own = ""] = places;
  return NOT_THE_USERS.test(own) ? places.find((place) => !NOT_THE_USERS.test(place)) : undefined;
}
