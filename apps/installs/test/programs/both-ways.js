// Prints whether `import` here, and `require` in a CommonJS file, lead to the same copy of each entry.
import { go } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import { semaphore } from "@chymyst/patterns";
import required from "./required.cjs";

console.log(required.go === go, required.show === show, required.semaphore === semaphore);
