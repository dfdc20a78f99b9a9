import { MAIN } from "../bundle/index.js";

/** `bin/<command>`. It starts no other program unless it was reached through a link. A command's name needs no quoting. */
export function launcher(command: string): string {
  return `#!/bin/sh
self=$0
if [ -L "$self" ]; then self=$(readlink -f -- "$self"); fi
case $self in /*) ;; *) self=$PWD/$self ;; esac
lib=\${self%/*}/../lib/${command}
exec "$lib/node" "$lib/${MAIN}" "$@"
`;
}
