import { go, m, site } from "@chymyst/core";
import { SpanStatusCode } from "@opentelemetry/api";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { expect, test } from "vitest";
import { recordSpans } from "../src/telemetry/spans.ts";

test("each reaction becomes a span, a child of the one that set it off, with its attempts and its failure", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const [order, parcel] = [m(), m()];
  const shop = site({ name: "shop" }, go([order], { name: "pack" }, parcel));
  const post = site(
    { name: "post", onError() {} },
    go([parcel], { name: "ship", retry: true }, () => Promise.reject(new Error("no van"))),
  );
  for (const watched of [shop, post]) recordSpans(watched, provider.getTracer("test"));

  order();
  await shop.idle();
  await post.idle();
  await provider.forceFlush();

  const [pack, ship, ...others] = exporter.getFinishedSpans();
  expect([pack.name, pack.attributes, pack.parentSpanContext, others]).toEqual([
    "pack",
    { "chymyst.site": "shop" },
    undefined,
    [],
  ]);
  expect([ship.name, ship.parentSpanContext.spanId, ship.status.code]).toEqual([
    "ship",
    pack.spanContext().spanId,
    SpanStatusCode.ERROR,
  ]);
  expect(ship.events.map(({ name }) => name)).toEqual(["attempt", "attempt", "attempt", "exception"]);
});
