import { check } from "../lint.ts";

const using = (code, options = "{ retry: true }", permit = "c") =>
  `site(go([a, ${permit}], ${options}, async (job, slot) => { ${code} }));`;
const inFinally = "try { await work(job); } finally { c(); }";

check("prefer-borrow", {
  right: [
    using(inFinally, "{}"),
    using(inFinally, "{ retry: false }"),
    using(inFinally, "{ retry: { attempts: 1 } }"),
    using(inFinally, "options"),
    using("await work(job);", "{ retry: true }", "borrow(c)"),
    using("await work(job); if (job.large) c();", "{}", "borrow(c)"),
    using("await work(job); c();"),
    using("try { await work(job); } catch { log(); } finally { c(); }"),
    using("try { await work(job); c(); } catch { c(); }"),
    using("c(); try { await work(job); } catch {}"),
    using("try { await work(job); } finally { d(); }"),
    using("a(job.next); await work(job); c();"),
    using("work(job).finally(() => c());"),
    using("await work(job).then(c);"),
    using("try { await work(job); } finally { s(slot); }", "{ retry: true }", "s"),
    using(inFinally).replace("site(", "redisSite(options, "),
  ],
  wrong: [
    [using(inFinally), /gives "c" back, while its copy stays held.*borrow\(c\)/],
    [using("try { await work(job); } finally { c(slot); }", "{ retry: { attempts: 5, delay: 10 } }"), "retried"],
    [using(inFinally, "{ retry: policy }", "orElse(c, make, { max: 8 })"), "retried"],
    [using("try { await work(job); } catch (error) { c(); throw error; } c();"), "retried"],
    [using("try { await work(job); } catch (error) { log(); throw error; } finally { c(); }"), "retried"],
    [using("await fetch(job); c(); await save(job);"), "retried"],
    [using("await work(job).finally(() => c());"), "retried"],
    [using("return work(job).finally(c);"), "retried"],
    [using(inFinally, "{}", "borrow(c)"), /"c" is borrowed, so it returns by itself/],
  ],
});
