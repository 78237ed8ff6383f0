/**
 * The interactive session as a service, and its protocol. This module stands apart because schemas are slow to import.
 *
 * @module
 */
export { ErrorReply, GoalData, Reply, Request, StateReply } from "./session/protocol.js"
export { Session, type SessionOptions, type SessionService } from "./session/service.js"
