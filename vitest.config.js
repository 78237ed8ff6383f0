import { defineConfig } from "vitest/config"

const common = {
  // Tests run the built packages as users get them, not copies that vite has transformed.
  server: { deps: { external: [/\/dist\//] } },
  // Test files share workers, and importing the printer changes how values read. So every file has it.
  setupFiles: ["packages/syntax/dist/index.js"],
  testTimeout: 60_000,
  hookTimeout: 60_000,
}

export default defineConfig({
  test: {
    isolate: false,
    poolOptions: { forks: { execArgv: ["--expose-gc"] } },
    projects: [
      { test: { ...common, name: "unit", include: ["{packages,apps}/*/test/**/*.test.ts"] } },
      { test: { ...common, name: "conformance", include: ["{packages,apps}/*/conformance/**/*.test.ts"] } },
      { test: { ...common, name: "browser", include: ["apps/*/browser/**/*.test.ts"] } },
      { test: { name: "install", include: ["install/*.test.ts"], testTimeout: 120_000, hookTimeout: 900_000 } },
    ],
  },
})
