export { GError } from "./gerror.js";
export { onHandlerError, type HandlerErrorReporter } from "./handler-errors.js";
