import type { Job, Site } from "@chymyst/core";
import { ROOT_CONTEXT, type Span, SpanStatusCode, type Tracer, trace } from "@opentelemetry/api";

/** For all sites, since a body at one may set off a reaction at another. */
const spans = new WeakMap<Job, Span>();

/**
 * Makes an OpenTelemetry span of each reaction of a site, from its match to its end. Its parent is the reaction that
 * emitted its last input, where the engine can tell. Values are left out, since they may be private.
 * Returns the way to stop.
 */
export function recordSpans(site: Site, tracer: Tracer): () => void {
  /** A match is told right after the emit that completes it. */
  let emitter: Span | undefined;
  return site.subscribe((event) => {
    switch (event.type) {
      case "emit":
        emitter = event.from && spans.get(event.from);
        break;
      case "match": {
        const parent = emitter ? trace.setSpan(ROOT_CONTEXT, emitter) : ROOT_CONTEXT;
        const attributes = { "chymyst.site": site.name };
        spans.set(event.job, tracer.startSpan(event.job.reaction.name, { attributes }, parent));
        break;
      }
      case "start":
        spans.get(event.job)?.addEvent("attempt");
        break;
      case "failure": {
        const span = event.job && spans.get(event.job);
        span?.recordException(event.error instanceof Error ? event.error : String(event.error));
        span?.setStatus({ code: SpanStatusCode.ERROR });
        break;
      }
      case "end":
        spans.get(event.job)?.end();
    }
  });
}
