import { type Correction, skip } from "../correction.js";

export default [
  skip("it is called on another thread or in another process, where JavaScript cannot run", [
    "Gst.{BusSyncHandler,LogFunction,TaskFunction}",
  ]),
] satisfies Correction[];
