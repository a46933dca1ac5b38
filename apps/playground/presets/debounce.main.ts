// Debounce: five edits to two files, and only the last of each is saved.
import { debounce } from "./debounce.ts";

const saves = debounce<string, void>({ delay: 300 });

const edit = (file: string, text: string) =>
  saves.run(file, () => console.log(`Saved ${file}: ${text}`));

await Promise.all([
  edit("a.txt", "h"),
  edit("b.txt", "y"),
  edit("a.txt", "he"),
  edit("b.txt", "yo"),
  edit("a.txt", "hey"),
]);
