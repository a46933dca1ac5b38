import { defineConfig } from "vite";

export default defineConfig({
  // So that the built site works from any folder of any host.
  base: "./",
  worker: { format: "es" },
  // Graphviz is one large file, which is loaded on its own.
  build: { target: "es2022", chunkSizeWarningLimit: 2000, reportCompressedSize: false },
});
