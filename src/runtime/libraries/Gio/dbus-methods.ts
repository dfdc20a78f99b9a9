/* The caller of a D-Bus method waits for its answer, so a method that fails answers with the error. */
import { GError } from "../../errors/gerror.js";
import type { AnyFunction } from "../../host/addon.js";
import { defineMethod } from "../../members/define.js";
import type { Extension } from "../../types/extension.js";

interface Invocation {
  returnGerror(error: GError): void;
  returnDbusError(name: string, message: string): void;
}

const METHOD_ARGUMENT = 2;
const INVOCATION_ARGUMENT = 6;

const answered = new WeakSet<object>();

function watchAnswers(prototype: object): void {
  for (const name of Object.getOwnPropertyNames(prototype).filter((key) => key.startsWith("return"))) {
    const answer = Reflect.get(prototype, name) as AnyFunction;
    defineMethod(prototype, name, function (this: object, ...args: unknown[]): void {
      if (answered.has(this)) throw new Error(`Gio.DBusMethodInvocation.${name}: the call has its answer already`);
      answer.apply(this, args);
      answered.add(this);
    });
  }
}

/** A GError is the method's answer. Anything else is a fault as well, and goes on to be reported. */
function answerWith(invocation: Invocation, error: unknown): void {
  if (answered.has(invocation)) throw error;
  if (error instanceof GError) return invocation.returnGerror(error);
  const message = error instanceof Error ? error.message : "The method failed";
  invocation.returnDbusError("org.freedesktop.DBus.Error.Failed", message.replaceAll("\0", ""));
  throw error;
}

function answeringFailures(method: AnyFunction): AnyFunction {
  return (...args) => {
    const fail = (error: unknown): void => answerWith(args[INVOCATION_ARGUMENT] as Invocation, error);
    try {
      const result = method(...args);
      return result instanceof Promise ? result.catch(fail) : undefined;
    } catch (error) {
      return fail(error);
    }
  };
}

function decorateConnection(prototype: object): void {
  for (const name of Object.getOwnPropertyNames(prototype).filter((key) => key.startsWith("registerObject"))) {
    const register = Reflect.get(prototype, name) as AnyFunction;
    defineMethod(prototype, name, function (this: object, ...args: unknown[]): unknown {
      const method = args[METHOD_ARGUMENT];
      if (typeof method === "function") args[METHOD_ARGUMENT] = answeringFailures(method as AnyFunction);
      return register.apply(this, args);
    });
  }
}

export default {
  namespace: "Gio",
  decorate: {
    DBusConnection: (cls) => decorateConnection(cls.prototype),
    DBusMethodInvocation: (cls) => watchAnswers(cls.prototype),
  },
} satisfies Extension;
