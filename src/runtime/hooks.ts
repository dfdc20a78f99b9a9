/* Answers what the addon and the lower rooms ask of the higher ones. */
import { addon } from "./host/addon.js";
import { initInstance, onConstructed } from "./members/construct.js";
import { describe, labelValuesWith } from "./errors/describe.js";
import { GError } from "./errors/gerror.js";
import { registerSubclassesWith, typeOfClass } from "./types/classes.js";
import { typesOfValues } from "./types/gtypes.js";
import { Stamp } from "./lifetime/wrapper-state.js";
import { registerClass } from "./members/class-definition.js";
import { runPendingTicks } from "./host/node.js";
import { reportHandlerError } from "./errors/reporting.js";
import { dispatchLog } from "./errors/log.js";
import { watchPromise } from "./members/pending-handlers.js";
import { getForGObject, setFromGObject } from "./members/stored-properties.js";
import { typeIdOfGType } from "./types/signatures.js";
import { findState, stateOf, wrapFundamental, wrapObject } from "./lifetime/wrappers.js";

labelValuesWith((value) => (Stamp.read(value)?.type ?? typesOfValues.get(value))?.label);
registerSubclassesWith(registerClass);

addon.setHooks({
  describe,
  report: reportHandlerError,
  watchPromise,
  makeError: function makeError(domain, code, message) {
    const error = new GError(domain, code, message);
    Error.captureStackTrace(error, makeError);
    return error;
  },
  readError: (value) => (value instanceof GError ? value : undefined),
  gtypeOf: (value) => typeOfClass(value)?.gtype,
  typeFor: typeIdOfGType,
  wrapObject,
  wrapFundamental,
  adopt: findState,
  keep: (owner, callback) => stateOf(owner, "keep").keepCallback(callback),
  forget: (owner, key) => stateOf(owner, "forget").forget(key),
  initInstance,
  constructed: onConstructed,
  dispose: (instance) => (instance as { virtual_dispose?(): void }).virtual_dispose?.(),
  getProperty: getForGObject,
  setProperty: setFromGObject,
  log: dispatchLog,
  flush: runPendingTicks,
});
