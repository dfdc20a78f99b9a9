import { type Correction, holding, madeOtherwise, requiring } from "../correction.js";

export default [
  {
    symbols: ["Gdk.Clipboard.set_{text,texture}"],
    introspectable: true,
    reason: "it is hidden from bindings only because `set` can do the same",
  },
  { symbols: ["Gdk.Toplevel::compute-size(size)"], direction: "in", reason: "the handler is given it to fill" },
  ...holding(
    {
      "Gdk.Display.get_monitors(return)": "Gdk.Monitor",
    },
    "4.0",
  ),
  ...requiring({
    "Gdk.AppLaunchContext": ["display"],
  }),
  ...madeOtherwise({
    "Gdk.{Clipboard,Display,Monitor}": "use Gdk.Display.getDefault() and its methods",
    "Gdk.Content{Serializer,Deserializer}": "GDK makes it for the function that was registered",
    "Gdk.{GL,Memory,Dmabuf}Texture": "use its new() or its builder",
  }),
  {
    symbols: ["Gdk.Clipboard.read_texture_finish(return)"],
    nullable: false,
    reason: "it is NULL only with an error, which is thrown",
  },
  { symbols: ["Gdk.Event.get_event_sequence(return)"], nullable: true, reason: "it is NULL for all but a touch" },
] satisfies Correction[];
