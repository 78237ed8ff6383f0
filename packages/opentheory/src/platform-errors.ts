import type { PlatformError } from "@effect/platform/Error"

const REASONS: Readonly<Record<string, string>> = {
  NotFound: "no such file or directory",
  PermissionDenied: "permission denied",
}

/** Why a file operation failed, without the names of the functions involved. */
export function whyFailed(error: PlatformError): string {
  const known = error._tag === "SystemError" ? REASONS[error.reason] : undefined
  return known ?? error.description ?? error.message
}
