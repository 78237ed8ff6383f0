import * as Config from "effect/Config"
import * as Context from "effect/Context"
import * as Layer from "effect/Layer"

function setting(
  name: string,
  usual: number,
  least: number,
  most: number,
  read = Config.integer,
): Config.Config<number> {
  return read(name).pipe(
    Config.validate({
      message: `Expected a number from ${least} to ${most}`,
      validation: (value: number) => least <= value && value <= most,
    }),
    Config.withDefault(usual),
  )
}

const config = Config.all({
  /** With 0, the system picks a free one. */
  port: setting("PORT", 8080, 0, 65_535),
  workers: setting("WORKERS", 2, 1, 64),
  /** How many scripts may wait for a worker. */
  queue: setting("QUEUE", 32, 0, 10_000),
  bytes: setting("BYTES", 262_144, 1, 16_000_000),
  uploadSeconds: setting("UPLOAD_SECONDS", 10, 0.01, 3600, Config.number),
  /** For a whole script, from when a worker takes it. */
  seconds: setting("SECONDS", 10, 0.01, 3600, Config.number),
  /** A worker that has not stopped this long after it should have is killed. */
  graceSeconds: setting("GRACE_SECONDS", 3, 0.01, 3600, Config.number),
  /** Of live data in a worker, the library included. */
  mebibytes: setting("MEBIBYTES", 256, 64, 16_384),
}).pipe(Config.nested("EHOL"))

export class Settings extends Context.Tag("Settings")<Settings, Config.Config.Success<typeof config>>() {
  /** From `EHOL_PORT`, `EHOL_WORKERS` and so on. Fails for a value that is out of range. */
  static readonly layer = Layer.effect(Settings, config)
}
