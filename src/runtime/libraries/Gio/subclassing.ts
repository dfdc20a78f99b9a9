import type { SubclassNeeds } from "../../members/subclass-needs.js";
import type { VirtualSpec } from "../../spec.js";
import type { Extension } from "../../types/extension.js";
import { gtypeNamed } from "../../types/gtypes.js";

const yes = (): boolean => true;
const no = (): boolean => false;
const nothing = (): null => null;
const empty = (): never[] => [];

/** A method whose arguments are all the size of a pointer, and go unread. */
function opaque(slot: string, count: number, result?: "boolean" | "ssize", throws?: true): VirtualSpec {
  const params = Array.from({ length: count }, () => ({ name: "unread", type: "pointer", role: "skip" }) as const);
  return { slot, params, returns: result && { type: result }, throws };
}

const subclassing = (): Record<string, SubclassNeeds> => ({
  Action: {
    required: "activate changeState getName",
    defaults: {
      getEnabled: yes,
      getParameterType: nothing,
      getState: nothing,
      getStateHint: nothing,
      getStateType: nothing,
    },
  },
  ActionGroup: { required: "activateAction changeActionState listActions" },
  ActionMap: { required: "addAction lookupAction removeAction" },
  AppInfo: {
    required:
      "dup equal getExecutable getName launch launchUris setAsDefaultForExtension setAsDefaultForType " +
      "setAsLastUsedForType",
    defaults: {
      getDescription: nothing,
      getIcon: nothing,
      getId: nothing,
      shouldShow: yes,
      supportsFiles: no,
      supportsUris: no,
    },
  },
  AsyncResult: { defaults: { getSourceObject: nothing } },
  Converter: { required: "convert reset" },
  DatagramBased: { required: "conditionCheck conditionWait createSource receiveMessages sendMessages" },
  DBusInterface: { required: "dupObject getInfo setObject" },
  DBusInterfaceSkeleton: { required: "flush getInfo getProperties" },
  DBusObject: { required: "getInterface getInterfaces getObjectPath" },
  DBusObjectManager: { required: "getInterface getObject getObjectPath getObjects" },
  DesktopAppInfoLookup: { required: "getDefaultForUriScheme" },
  Drive: {
    required: "getIcon getName getVolumes hasMedia hasVolumes isMediaCheckAutomatic isMediaRemovable",
  },
  DtlsConnection: { required: "handshake handshakeAsync handshakeFinish shutdown shutdownAsync shutdownFinish" },
  File: {
    required:
      "dup equal getBasename getChildForDisplayName getParent getParseName getRelativePath getUri getUriScheme " +
      "hash hasUriScheme prefixMatches resolveRelativePath setDisplayName",
    defaults: { getPath: nothing, isNative: no },
  },
  FileDescriptorBased: { required: "getFd" },
  FileEnumerator: { required: "nextFile", defaults: { closeFn: yes } },
  FileMonitor: { defaults: { cancel: yes } },
  Icon: { required: "equal hash" },
  Initable: { defaults: { init: yes } },
  InputStream: { unwritable: [opaque("read_fn", 3, "ssize", true)] },
  IOStream: { required: "getInputStream getOutputStream" },
  ListModel: { required: "getItem getNItems", defaults: { getItemType: () => gtypeNamed("GObject") } },
  LoadableIcon: { required: "load loadAsync loadFinish" },
  MenuAttributeIter: { required: "getNext" },
  MenuLinkIter: { required: "getNext" },
  MenuModel: { required: "getItemAttributes getNItems", defaults: { getItemLinks: () => ({}), isMutable: yes } },
  Mount: {
    required: "getIcon getName getRoot",
    defaults: { canEject: no, canUnmount: no, getDrive: nothing, getUuid: nothing, getVolume: nothing },
  },
  NetworkMonitor: { required: "canReach" },
  OutputStream: { required: "writeFn" },
  PollableInputStream: { required: "createSource isReadable" },
  PollableOutputStream: { required: "createSource isWritable" },
  Proxy: { required: "connect connectAsync connectFinish supportsHostname" },
  ProxyResolver: { required: "lookup lookupAsync lookupFinish", defaults: { isSupported: yes } },
  RemoteActionGroup: { required: "activateActionFull changeActionStateFull" },
  Resolver: {
    required:
      "lookupByAddress lookupByAddressAsync lookupByAddressFinish lookupByName lookupByNameAsync lookupByNameFinish " +
      "lookupRecords lookupRecordsAsync lookupRecordsFinish",
  },
  Seekable: { required: "seek tell truncateFn", defaults: { canSeek: no, canTruncate: no } },
  SettingsBackend: {
    required: "getWritable read",
    unwritable: [opaque("write", 3, "boolean"), opaque("write_tree", 2, "boolean"), opaque("reset", 2)],
  },
  SocketAddress: { required: "getFamily getNativeSize", unwritable: [opaque("to_native", 2, "boolean", true)] },
  SocketAddressEnumerator: { required: "next" },
  SocketConnectable: { required: "enumerate" },
  SocketControlMessage: { required: "getLevel getSize getType", unwritable: [opaque("serialize", 1)] },
  TlsCertificate: { required: "verify" },
  TlsClientConnection: { required: "copySessionState" },
  TlsConnection: { required: "handshake handshakeAsync handshakeFinish" },
  Volume: {
    required: "getIcon getName",
    defaults: { getDrive: nothing, getMount: nothing, getUuid: nothing },
  },
  VolumeMonitor: {
    defaults: {
      getConnectedDrives: empty,
      getMountForUuid: nothing,
      getMounts: empty,
      getVolumeForUuid: nothing,
      getVolumes: empty,
    },
  },
});

export default { namespace: "Gio", subclassing } satisfies Extension;
