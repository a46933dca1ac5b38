import type { Report } from "../protocol.ts";

export function post(report: Report): void {
  postMessage(report);
}
