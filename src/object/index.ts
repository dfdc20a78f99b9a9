export type {
  PropertyDeclaration,
  SignalDeclaration,
  Subclass,
  SubclassInstance,
  SubclassSpec,
  ValueType,
  WithTemplate,
} from "./spec-types.js";
export { register, subclass } from "./subclass.js";
