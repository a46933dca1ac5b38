import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("each mail is sent once, through a kill, a failure, three clicks and a cancel", () => {
  expect(spawnSync(process.execPath, ["dist/mail/main.js"], { encoding: "utf8", timeout: 100_000 })).toMatchObject({
    status: 0,
    stderr: "",
    stdout: `Added: a campaign of 20 mails, one password reset three times, and a reminder for tomorrow
A worker sent a mail, and died by SIGKILL
"Spring sale" reached 19 of 20 readers
Retrying full@acme.test, which failed 3 times: the mailbox is full
The reminder is CANCELLED
21 jobs are done, 0 have failed, and 21 mails were sent
`,
  });
});
