export type * from "./answers.js";
export type * from "./editing.js";
export type * from "./instance.js";
export type * from "./loading.js";
export type * from "./reading.js";
export type * from "./result.js";
export type * from "./trimf.js";
export type * from "./views.js";
