import { check } from "../lint.ts";

const lend = (body, options = "", inputs = "f, c") => `site(${options} go([${inputs}], ${body}));`;
const careless = "({ reply }, conn) => reply(conn)";

check("no-lost-handover", {
  right: [
    lend(careless, "{ pool: inlinePool },"),
    lend(`{ pool: inlinePool }, ${careless}`),
    lend(careless, "{ pool },"),
    lend(careless, "options,"),
    `export const reaction = go([f, c], ${careless});`,
    `${lend(careless)} await f();`,
    lend("({ reply }, conn) => { if (!reply(conn)) c(conn); }"),
    lend("({ reply }, conn) => reply(conn) || c(conn)"),
    lend("({ reply }, conn) => { if (!reply(conn)) conn.close(); }"),
    lend("(call, conn) => { if (call.waiting) call.reply(conn); else close(conn); }"),
    lend("({ reply }, n) => { reply(n); c(n); }"),
    lend("({ reply }) => { reply(); setTimeout(c, 100); }"),
    lend("({ reply }, job) => { run(job); reply(); }"),
    lend("({ reply }, job) => reply(job.size)"),
    lend("({ reply }) => { d(); reply(); }"),
    lend("({ reply }, { sum }) => reply(sum)", "", "f, c, d"),
    lend("({ fail }, error) => fail(error)"),
    lend(careless, "", "f, borrow(c)"),
    lend(careless, "", "f, orElse(c, open)"),
    lend("({ reply }) => reply()", "", "f, none(c)"),
    lend("({ reply }) => reply()", "", "f, g"),
  ],
  wrong: [
    [lend(careless), /caller of "f" has just timed out.*the "c" that it hands over is lost.*inlinePool/],
    [`${lend("({ reply }) => reply()")} await f(undefined, { timeout: 5 });`, "lost"],
    [`${lend("(call, conn) => { call.reply({ conn }); }")} await f(); export { f };`, "lost"],
    [lend("({ reply }, conn) => { log(conn); void reply(conn); }"), "lost"],
    [lend(careless, "{ pool: new FixedPool(2) },"), "lost"],
    [lend(careless, "", "f, lowestFirst(c, age)"), "lost"],
    [lend("async ({ reply }, conn) => { await ready; reply(conn); }", "{ pool: inlinePool },"), "lost"],
  ],
});
