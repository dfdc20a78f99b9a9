import GObject from "girder-gtk/gi/GObject";
import { register, subclass } from "girder-gtk/object";

export class Task extends subclass(GObject.Object, {
  name: "TodoTask",
  properties: {
    title: { type: "string", default: "" },
    done: { type: "boolean" },
  },
}) {}
register(Task);
