import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import { GError } from "girder-gtk/runtime";
import { expect, onTestFinished, test, vi } from "vitest";
import { tempFolder } from "../../support/index.js";
import { handlerErrors } from "../support.js";

const NAME = "org.example.Test";
const INTERFACE = `<node><interface name="${NAME}"><method name="Go"/></interface></node>`;

/** Serves one method on a connection of the test's own, and calls it. */
async function call(
  method: (invocation: Gio.DBusMethodInvocation) => unknown,
  prepare?: (server: Gio.DBusConnection) => unknown,
) {
  const address = `unix:path=${tempFolder()}/socket`;
  const server = Gio.DBusServer.newSync(address, Gio.DBusServerFlags.NONE, Gio.dbusGenerateGuid(), null, null);
  const connections: Gio.DBusConnection[] = [];
  server.on("new-connection", (connection) => {
    const info = Gio.DBusNodeInfo.newForXml(INTERFACE).lookupInterface(NAME)!;
    const serve = (...args: unknown[]) => method(args[6] as Gio.DBusMethodInvocation);
    connection.registerObject("/test", info, serve, null, null);
    prepare?.(connection);
    return connections.push(connection) > 0;
  });
  server.start();
  const client = await Gio.DBusConnection.newForAddress(address, Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT, null);
  onTestFinished(() => (server.stop(), void client.closeSync(null)));
  await vi.waitFor(() => expect(connections).toHaveLength(1));
  return client.call(null, "/test", NAME, "Go", null, null, Gio.DBusCallFlags.NONE, 10_000);
}

const fail = (): never => {
  throw new Error("No such note");
};

test.each([
  ["throws", fail],
  ["rejects", async () => (await Promise.resolve(), fail())],
])("a method that %s answers its caller with the error, which is also reported", async (_, method) => {
  const errors = handlerErrors();
  await expect(call(method)).rejects.toThrow("org.freedesktop.DBus.Error.Failed: No such note");
  expect(errors.map(String)).toEqual(["Error: No such note"]);
});

test("a GError is the answer, and no fault", async () => {
  const errors = handlerErrors();
  const missing = new GError("g-io-error-quark", Gio.IOErrorEnum.NOT_FOUND, "Gone");
  await expect(call(() => Promise.reject(missing))).rejects.toMatchObject({ code: Gio.IOErrorEnum.NOT_FOUND });
  expect(errors).toEqual([]);
});

test("a method that has answered keeps its answer, and cannot give a second", async () => {
  const errors = handlerErrors();
  const twice = (invocation: Gio.DBusMethodInvocation) => [1, 2].forEach(() => invocation.returnValue(null));
  expect(await call(twice)).toBeInstanceOf(GLib.Variant);
  expect(errors[0]?.message).toMatch(/returnValue: the call has its answer already/);
});

test("a filter, which GDBus calls on its own thread, sees each message", async () => {
  const members: (string | null)[] = [];
  const watch = (connection: Gio.DBusConnection) =>
    connection.addFilter((_, message, isIncoming) => (isIncoming && members.push(message.getMember()), message));
  await call((invocation) => invocation.returnValue(null), watch);
  expect(members).toEqual(["Go"]);
});
