export type { UntypedUiSource } from "../../builder/source.js";
