/* Answers the addon's questions. */
import { addon } from "./addon.js";
import { initInstance, onConstructed } from "./construct.js";
import { describe } from "./describe.js";
import { GError } from "./gerror.js";
import { typeOfClass } from "./gtype-of.js";
import { reportHandlerError } from "./handler-errors.js";
import { dispatchLog } from "./log.js";
import { getForGObject, setFromGObject } from "./stored-properties.js";
import { typeIdOfGType } from "./types.js";
import { findState, stateOf, wrapFundamental, wrapObject } from "./wrappers.js";

addon.setHooks({
  describe,
  report: reportHandlerError,
  watchPromise: (promise) => void promise.catch(reportHandlerError),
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
  flush: () => (process as unknown as { _tickCallback(): void })._tickCallback(),
});
