// Rate limit: at most two requests in any second.
import { rateLimit } from "./rate-limit.ts";

const api = rateLimit({ limit: 2, interval: 1000 });

await Promise.all(
  [1, 2, 3, 4, 5].map((n) => api.run(() => console.log("Request", n))),
);
