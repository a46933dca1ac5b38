import { b, go, m } from "@chymyst/core";
import { matchId, type RedisSiteOptions, redisSite } from "@chymyst/redis";

export interface Payment {
  readonly order: number;
  readonly cents: bigint;
}
export interface Box {
  readonly order: number;
  readonly grams: number;
}
export interface Takings {
  readonly orders: number;
  readonly cents: bigint;
}

/** Books a parcel. Asked twice with one key, it must book one. */
export type Carrier = (box: Box, idempotencyKey: string) => Promise<void>;

/**
 * Ships each order once its payment and its box have both arrived, in any order and from any process.
 *
 *     paid(order) + packed(order) → shipped(order)
 *     takings + shipped → takings
 *     takings + report → takings, and reply
 */
export async function openOrders(options: Omit<RedisSiteOptions, "name">, carrier?: Carrier) {
  const paid = m<Payment>("paid");
  const packed = m<Box>("packed");
  const shipped = m<Payment>("shipped");
  const takings = m.static<Takings>({ orders: 0, cents: 0n }, "takings");
  const report = b<void, Takings>("report");

  const site = await redisSite(
    { name: "orders", version: 1, emitOnly: !carrier, ...options },
    go(
      [paid.by((payment) => payment.order), packed.by((box) => box.order)],
      { name: "ship", retry: { attempts: 3, delay: 50, factor: 2 } },
      async (payment, box) => {
        // This may happen twice, if the process dies before its commit. The emit happens once.
        await carrier!(box, matchId());
        shipped(payment);
      },
    ),
    go([takings, shipped], ({ orders, cents }, payment) => {
      takings({ orders: orders + 1, cents: cents + payment.cents });
    }),
    go([takings, report], (now, { reply }) => {
      reply(now);
      takings(now);
    }),
  );
  return { site, paid, packed, report };
}
