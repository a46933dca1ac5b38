import { go, m, site } from "@chymyst/core";

const spin = m("spin");
site(go([spin], () => spin()));
spin();
