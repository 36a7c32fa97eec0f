packages:
  - packages/*
  - examples

# Core finds an engine by name, so the workspace's packages must resolve from every folder,
# as they do in an application that installed them.
publicHoistPattern:
  - "@imageloader/*"

# These ship their binaries as packages; their install scripts only check for them.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
  - unrs-resolver
