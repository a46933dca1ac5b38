import { type JobContext, jobQueue } from "@chymyst/patterns";
import { type RedisSiteOptions, redisSite } from "@chymyst/redis";

/** Sends one mail. Asked twice with one key, it must send one. */
export type Provider = (to: string, idempotencyKey: string, signal: AbortSignal) => Promise<void>;

/** Mail, with a limit for each tenant; and campaigns, which wait for their mails. With no provider it only adds and reads. */
export async function openMailer(options: Omit<RedisSiteOptions, "name">, provider?: Provider) {
  const mail = jobQueue("mail", (to: string, { uid, signal }) => provider!(to, uid, signal), {
    concurrency: 4,
    groupConcurrency: 2,
    rate: { limit: 10, interval: 100 },
    retry: { attempts: 3, delay: 20, factor: 2 },
    timeout: 10_000,
  });
  const campaign = jobQueue("campaign", summarise, { childQueues: [mail] });
  const site = await redisSite(
    { name: "mailer", version: 1, emitOnly: !provider, ...options },
    ...mail.reactions,
    ...campaign.reactions,
  );
  return { site, mail, campaign };
}

function summarise(title: string, { children }: JobContext): string {
  const sent = children.filter(({ status }) => status === "fulfilled");
  return `"${title}" reached ${sent.length} of ${children.length} readers`;
}
