packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - deno
  - esbuild

ignoredBuiltDependencies:
  # Its script makes a 160 MB program its `bin`, which pnpm then reads as text, for many seconds, at every install.
  - bun
  - msgpackr-extract
  - "@parcel/watcher"
  - unrs-resolver
