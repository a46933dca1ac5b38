export type { DeadLetter, DeadLetterPage } from "./dead-letters.ts";
export type { RedisSiteOptions } from "./options.ts";
export { matchId } from "./run/context.ts";
export { type RedisSite, redisSite } from "./site.ts";
