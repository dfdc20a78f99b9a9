export { GError } from "./errors/gerror.js";
export { onHandlerError, type HandlerErrorReporter } from "./errors/reporting.js";
