import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { reference } from "../src/reference.ts";
import { root } from "./pages.ts";

test.each(readdirSync(join(root, "packages")))("docs/api/%s.md is what its source gives", (name) =>
  expect(reference(join(root, "packages", name))).toMatchFileSnapshot(join(root, "docs/api", `${name}.md`)),
);
