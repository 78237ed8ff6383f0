packages:
  - packages/*
  - apps/*

# These ship prebuilt binaries, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - msgpackr-extract
