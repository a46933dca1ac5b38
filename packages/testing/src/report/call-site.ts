/** The place, `file:line:column`, of the first frame that is neither Node's nor ours, after skipping so many. */
export function callSite(stack: string | undefined, skip: number): string | undefined {
  return stack
    ?.split("\n")
    .flatMap((frame) => /(?:\(|at (?!.*\()(?:async )?|@)(.+:\d+:\d+)\)?$/.exec(frame)?.[1] ?? [])
    .slice(skip)
    .find((place) => !OURS.test(place));
}

/** Installed, or in this workspace. */
const OURS = /^node:|[/\\](@chymyst[/\\][^/\\]+|packages[/\\](core|testing|patterns|pools))[/\\](dist|src)[/\\]/;
