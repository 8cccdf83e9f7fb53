packages:
  - packages/*
  - apps/*
  - environments/*
ignoredBuiltDependencies:
  - esbuild
