/** The Content-Security-Policy: the site's own files, nothing inline, no evaluation, and no text made into HTML. */
export const POLICY: string = [
  "default-src 'none'",
  ...["script-src", "style-src", "img-src", "connect-src", "worker-src"].map((kind) => `${kind} 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types workers",
].join("; ")
