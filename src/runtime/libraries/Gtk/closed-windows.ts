export { default } from "./lifetime.js";
