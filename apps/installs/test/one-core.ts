import { expect } from "vitest";

export async function expectOneCore(project) {
  const shared = JSON.parse(await project.node(project.add("one-core.js")));
  expect(shared).toEqual({ patterns: true, pools: true, redis: true, testing: true, require: true });
}
