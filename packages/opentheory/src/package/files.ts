import type { PlatformError } from "@effect/platform/Error"
import type { FileSystem } from "@effect/platform/FileSystem"
import type { Path } from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { LIMITS } from "../article/limits.js"
import { PackageError, type PackagePosition } from "../errors.js"
import { whyFailed } from "../platform-errors.js"

export interface Place {
  /** As the user would write it. */
  readonly shown: string
  /** Absolute, and through no symbolic link. */
  readonly real: string
}

export interface FoundFile extends Place {
  readonly size: number
  /** The line that asked for it. */
  readonly position: PackagePosition
}

/** Up to this size an article is read in one go, which is faster than a stream. */
const SMALL_FILE_BYTES = 1 << 20

function unreadable(position: PackagePosition, shown: string): (error: PlatformError) => PackageError {
  return (error) => new PackageError(position, `cannot read ${shown}: ${whyFailed(error)}`, error)
}

/** The only way in which packages reach the file system. */
export class Files {
  constructor(
    private readonly system: FileSystem,
    readonly path: Path,
  ) {}

  /** A path that the user gave, which may be anywhere. */
  given(position: PackagePosition, shown: string): Effect.Effect<Place, PackageError> {
    return Effect.mapBoth(this.system.realPath(shown), {
      onFailure: unreadable(position, shown),
      onSuccess: (real) => ({ shown, real }),
    })
  }

  /** A path that a package gave. It must lie in one of `bounds`, as written and when its links are followed. */
  within(
    position: PackagePosition,
    from: Place,
    name: string,
    bounds: readonly Place[],
  ): Effect.Effect<Place, PackageError> {
    const { path } = this
    const shown = path.isAbsolute(name) ? name : path.join(from.shown, name)
    const confined = (real: string, how: string): Effect.Effect<string, PackageError> => {
      if (bounds.some((folder) => `${real}${path.sep}`.startsWith(path.join(folder.real, path.sep)))) {
        return Effect.succeed(real)
      }
      const allowed = bounds.map((folder) => folder.shown).join(" and ")
      return Effect.fail(new PackageError(position, `${shown} ${how} outside ${allowed}, so it is not read`))
    }
    return confined(path.resolve(from.real, name), "is").pipe(
      Effect.flatMap((written) => Effect.mapError(this.system.realPath(written), unreadable(position, shown))),
      Effect.flatMap((real) => confined(real, "is linked to a place")),
      Effect.map((real) => ({ shown, real })),
    )
  }

  /** Refuses a pipe or a device, which could keep the reading waiting for ever. */
  regular(position: PackagePosition, place: Place): Effect.Effect<FoundFile, PackageError> {
    return Effect.flatMap(
      Effect.mapError(this.system.stat(place.real), unreadable(position, place.shown)),
      ({ type, size }) =>
        type === "File"
          ? Effect.succeed({ ...place, size: Number(size), position })
          : Effect.fail(new PackageError(position, `${place.shown} is not a regular file`)),
    )
  }

  list(position: PackagePosition, folder: Place): Effect.Effect<string[], PackageError> {
    return Effect.mapError(this.system.readDirectory(folder.real), unreadable(position, folder.shown))
  }

  #whole({ position, shown, real }: FoundFile): Effect.Effect<Uint8Array, PackageError> {
    return Effect.mapError(this.system.readFile(real), unreadable(position, shown))
  }

  /** The bytes of a theory or interpretation file. */
  text(position: PackagePosition, place: Place): Effect.Effect<Uint8Array, PackageError> {
    return Effect.flatMap(this.regular(position, place), (file) =>
      file.size > LIMITS.textBytes
        ? Effect.fail(new PackageError(position, `${file.shown} is larger than the limit of ${LIMITS.textBytes} bytes`))
        : this.#whole(file),
    )
  }

  article(file: FoundFile): Effect.Effect<Uint8Array | Stream.Stream<Uint8Array, PackageError>, PackageError> {
    if (file.size <= SMALL_FILE_BYTES) return this.#whole(file)
    const stream = this.system.stream(file.real, { chunkSize: SMALL_FILE_BYTES / 4, bufferSize: 2 })
    return Effect.succeed(Stream.mapError(stream, unreadable(file.position, file.shown)))
  }
}
