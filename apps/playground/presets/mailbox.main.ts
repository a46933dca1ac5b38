// Mailbox: a receiver picks the urgent letter first, and the others keep their places.
import { pause } from "playground";
import { mailbox } from "./mailbox.ts";

const desk = mailbox<string, string>();
const answers = ["lunch?", "invoice", "fire!"].map((text) =>
  desk.ask(text),
);

for (const wanted of ["!", "", ""]) {
  const letter = await desk.receive((text) => text.endsWith(wanted));
  await pause();
  letter.reply(`seen: ${letter.value}`);
}
console.log(await Promise.all(answers));
