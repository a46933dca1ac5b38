import { expect } from "vitest";
import { ExploreError, explore } from "../src/index.ts";

/** The error of a search that must fail. */
export async function failureOf(scenario, options = {}) {
  const error = await explore(scenario, options).catch((error) => error);
  expect(error).toBeInstanceOf(ExploreError);
  return error;
}

export const textOf = ({ trace }) => trace.steps.map(({ text }) => text);
