import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import { type HOLError, LimitExceeded } from "./errors.js"
import { attempt, fail, failOnThrow } from "./failure.js"

export interface Budget {
  /** Real time, whatever `Clock` is provided. */
  readonly time?: Duration.DurationInput | undefined
  /** Steps of rewriting, search and other loops. They are counted in batches of 256. */
  readonly steps?: number | undefined
  /**
   * Asked after each batch of steps, or sooner if they are slow, about what only the host can see, such as memory.
   * A text is the reason to stop.
   */
  readonly guard?: (() => string | undefined) | undefined
}

interface Account {
  readonly outer: Account | undefined
  readonly milliseconds: number
  readonly deadline: number
  readonly steps: number
  readonly guard: Budget["guard"]
  spent: number
}

const currentAccount: FiberRef.FiberRef<Account | undefined> = FiberRef.unsafeMake<Account | undefined>(undefined)

const BATCH = 256
const STEPS_BETWEEN_GLANCES = 16
const MILLISECONDS_BETWEEN_CHECKS = 10
let unbilled = 0
let nextCheck = 0

/** Charges the steps spent since the last bill to the running fiber's budgets. */
function bill(): void {
  const steps = unbilled
  unbilled = 0
  charge(steps)
}

function charge(steps: number): void {
  const now = Date.now()
  nextCheck = now + MILLISECONDS_BETWEEN_CHECKS
  const fiber = Fiber.getCurrentFiber()
  if (fiber._tag === "None") return
  for (let account = fiber.value.getFiberRef(currentAccount); account !== undefined; account = account.outer) {
    account.spent += steps
    if (account.spent > account.steps) throw new LimitExceeded(`the limit of ${account.steps} steps was reached`)
    if (now > account.deadline) {
      throw new LimitExceeded(`the time limit of ${account.milliseconds / 1000} s was reached`)
    }
    const reason = account.guard?.()
    if (reason !== undefined) throw new LimitExceeded(reason)
  }
}

/**
 * For each turn of a loop that might not end. Throws `LimitExceeded` once the running fiber's budget is used up.
 * After work of unknown length, `spend(0)` looks at the clock without counting a step.
 */
export function spend(steps = 1): void {
  unbilled += steps
  if (unbilled >= BATCH) bill()
  // Steps can be so slow that a whole batch of them would last far past the deadline.
  else if ((steps === 0 || unbilled % STEPS_BETWEEN_GLANCES === 0) && Date.now() >= nextCheck) charge(0)
}

/**
 * Limits `job`, inside any limits that already hold; past one, it fails with `LimitExceeded`. No timer can fire while
 * a conversion runs, so this stops what `Effect.timeout` cannot. It acts only where the job spends steps.
 * A limit that is no duration, or no number from 0, fails with `HOLException`.
 */
export function withBudget<A, E, R>(job: Effect.Effect<A, E, R>, budget: Budget): Effect.Effect<A, E | HOLError, R> {
  const time = Duration.decodeUnknown(budget.time ?? Duration.infinity)
  const steps = budget.steps ?? Number.POSITIVE_INFINITY
  if (time._tag === "None") return fail(`a budget's time must be a duration, not ${String(budget.time)}`)
  if (!(steps >= 0)) return fail(`a budget's steps must be a number from 0, not ${String(steps)}`)
  const milliseconds = Duration.toMillis(time.value)
  const limited = Effect.locallyWith(failOnThrow(job), currentAccount, (outer) => ({
    outer,
    milliseconds,
    deadline: Date.now() + milliseconds,
    steps,
    guard: budget.guard,
    spent: 0,
  }))
  // Steps spent before the job are not its to pay.
  return Effect.zipRight(attempt(bill), limited)
}
