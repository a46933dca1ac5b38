// Prints where the harness says that a deadlocked call was made.
import { b, go, m, site } from "@chymyst/core";
import { explore } from "@chymyst/testing";

const never = async () => {
  const call = b("call");
  site(go([call, m("missing")], ({ reply }) => reply()));
  await call();
};
console.log(await explore(never).catch((error) => error.trace.waits[0].at));
