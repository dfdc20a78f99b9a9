import type Gio from "girder-gtk/gi/Gio";
import { defineMembers } from "../../members/define.js";
import type { Extension } from "../../types/extension.js";

/** Each request goes to a worker thread and back, so it asks for many files. */
const BATCH_SIZE = 100;
const PRIORITY_DEFAULT = 0;

export default {
  namespace: "Gio",
  decorate: {
    FileEnumerator: (cls) =>
      defineMembers<Gio.FileEnumerator>(cls.prototype, {
        *[Symbol.iterator](): Generator<Gio.FileInfo> {
          try {
            for (let info = this.nextFile(); info; info = this.nextFile()) yield info;
          } finally {
            if (!this.hasPending()) this.close();
          }
        },
        async *[Symbol.asyncIterator](): AsyncGenerator<Gio.FileInfo> {
          try {
            let batch: Gio.FileInfo[];
            while ((batch = await this.nextFilesAsync(BATCH_SIZE, PRIORITY_DEFAULT)).length > 0) yield* batch;
          } finally {
            if (!this.isClosed() && !this.hasPending()) await this.closeAsync(PRIORITY_DEFAULT);
          }
        },
      }),
  },
} satisfies Extension;
