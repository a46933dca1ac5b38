// The checkout: its published packages, and a commit of it as it stands.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** What follows `@chymyst/` in each package's name. */
export const names = readdirSync(join(root, "packages"));

export const manifestIn = (...path) => JSON.parse(readFileSync(join(...path, "package.json"), "utf8"));

/** What a user may import, such as `@chymyst/core/inspect`. */
export const entriesOf = ({ name, exports }) => Object.keys(exports).map((subpath) => name + subpath.slice(1));

/** Makes the project a repository whose one commit is the working tree, with any changes that are not yet committed. */
export async function commitTreeTo(project) {
  await project.run("git", "init", "--quiet", "--initial-branch=main");
  const git = ["git", `--git-dir=${project.path(".git")}`, `--work-tree=${root}`];
  await project.run(...git, "add", "--all");
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgSign=false"];
  await project.run(...git, ...author, "commit", "--quiet", "--no-verify", "--message=The working tree");
}
