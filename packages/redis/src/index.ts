export type { DeadLetter, DeadLetterPage } from "./dead-letters.ts";
export { redisLocks } from "./locks/locks.ts";
export type * from "./locks/types.ts";
export type { RedisSiteOptions } from "./options.ts";
export type { RedisSite } from "./redis-site.ts";
export { matchId } from "./run/context.ts";
export type { Credentials, SentinelOptions, ServerOptions } from "./server/options.ts";
export { redisSite } from "./site.ts";
