// Where the programs are that the tests start.
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Where `system-packages.js` puts conda-forge's Valkey. */
export const VALKEY_FOLDER = fileURLToPath(new URL("../node_modules/.cache/valkey", import.meta.url));

/**
 * @param {string} name
 * @param {string[]} more Folders to look in after those of PATH.
 * @returns {string | undefined} Its path.
 */
export function findProgram(name, ...more) {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  const paths = [...(process.env.PATH ?? "").split(delimiter), ...more].map((folder) => join(folder, file));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export const findValkey = () => findProgram("valkey-server", join(VALKEY_FOLDER, "bin"));
