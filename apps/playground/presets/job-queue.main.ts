// Job queue: one job at a time, the most urgent first, and a second try.
import { site } from "@chymyst/core";
import { pause } from "playground";
import { type JobContext, jobQueue } from "./job-queue.ts";

async function send(to: string, { attempt }: JobContext) {
  await pause();
  if (to === "Bo" && attempt === 1) throw new Error("busy");
  console.log("Sent to", to);
}

const mail = jobQueue("mail", send, {
  concurrency: 1,
  retry: { attempts: 2, delay: 500 },
  keepDone: 0,
});
const mailer = site(...mail.reactions);
mail.add("Ann");
mail.add("Bo");
mail.add("Cy", { priority: 1 });
await mailer.idle();
