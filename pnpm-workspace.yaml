packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild

ignoredBuiltDependencies:
  - msgpackr-extract
