// One file loads the two ESLints and TypeScript once, which is most of the time that these cases take.
import "./rules/answer-once.ts";
import "./rules/keep-static.ts";
import "./rules/livelocks.ts";
import "./rules/name-molecules.ts";
import "./rules/names.ts";
import "./rules/no-dropped-call.ts";
import "./rules/no-likely-deadlock.ts";
import "./rules/no-lost-handover.ts";
import "./rules/no-shadowed-reaction.ts";
import "./rules/no-unbound-molecule.ts";
import "./rules/no-unmatchable-input.ts";
import "./rules/one-site-per-molecule.ts";
import "./rules/prefer-borrow.ts";
