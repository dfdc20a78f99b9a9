import { type Correction, skip } from "../correction.js";

export default [
  skip("it points into an array that JavaScript gave, and may have freed", ["GstBase.{Bit,Byte}Reader.data"]),
] satisfies Correction[];
