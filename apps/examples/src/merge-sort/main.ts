// Sorts its arguments, or else some words of its own.
import { mergeSort } from "./puzzle.ts";

const words = process.argv.length > 2 ? process.argv.slice(2) : ["soup", "molecule", "site", "reaction", "guard"];
console.log((await mergeSort(words, new Intl.Collator("en", { numeric: true }).compare)).join(" "));
