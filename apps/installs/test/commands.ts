// The commands, run through the links that npm has made for them.
import { expect } from "vitest";
import { startRedis } from "../../../scripts/redis-server.ts";

export async function expectCopiesRecipe(project) {
  expect(await project.bin("chymyst-patterns", "list")).toMatch(/^barrier +Lets /m);
  await project.bin("chymyst-patterns", "add", "barrier", "--js");
  const use = `
    import { barrier } from "./barrier.js";
    const pair = barrier(2);
    console.log((await Promise.all([pair.wait(), pair.wait()])).length, "met");`;
  expect(await project.node(project.write("meet.js", use))).toBe("2 met\n");
}

export async function expectDrawsDiagram(project) {
  const diagram = await project.bin("chymyst-diagram", project.add("livelock.js"));
  expect(diagram).toMatch(/^flowchart LR\n {2}m0\(\["spin"\]\)\n/);
}

export async function expectListsSites(project) {
  const redis = await startRedis();
  try {
    expect(await project.bin("chymyst-redis", redis.url)).toBe("This database has no site.\n");
  } finally {
    await redis.stop();
  }
}
