export { match, when } from "./branches.js";
export { each } from "./each.js";
export { slot } from "./slot.js";
