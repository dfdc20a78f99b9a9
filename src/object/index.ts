export type {
  PropertyDeclaration,
  SignalDeclaration,
  Subclass,
  SubclassInstance,
  SubclassSpec,
  ValueType,
} from "./spec-types.js";
export { register, subclass } from "./subclass.js";
