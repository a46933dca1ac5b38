// A headless Chromium for tests. It is the system's own, which `npm test` installs; `CHROMIUM=/path` names another.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** @returns {Promise<import("playwright-core").Browser>} The caller must close it. */
export function launchChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
  const executablePath = process.env.CHROMIUM || onPath;
  if (!executablePath) {
    throw new Error(`None of ${NAMES.join(", ")} is on the PATH. Install Chromium, or set CHROMIUM to its program.`);
  }
  return chromium.launch({
    executablePath,
    // Playwright's own flags turn off most background traffic; these keep the rest on this machine.
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
    ],
  });
}
