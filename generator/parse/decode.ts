export const decode = (bytes: Uint8Array, _file: string): Uint8Array => bytes;
