export type { Actions, ClickOptions } from "./actions.js";
export type { Matcher, Queries, QueryOptions, RoleOptions } from "./queries.js";
export { render, type RenderOptions, type Screen } from "./render.js";
export type { Role } from "./roles.js";
export type { Target } from "./target.js";
export type { WaitOptions } from "./wait.js";
export type { Subject } from "./subjects.js";
