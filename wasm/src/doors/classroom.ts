// What the classroom's pages use. None of it needs a module.
export * from "../classroom/answers.js";
export { joined, withStudents } from "../classroom/class-list/directory.js";
export { ROLES, type Role } from "../classroom/class-list/headings.js";
export type { ClassList } from "../classroom/class-list/read.js";
export * from "../classroom/kinds.js";
export * from "../classroom/links.js";
export { worksheetWarnings } from "../classroom/marking/filled-worksheet.js";
export * from "../classroom/marking/grade-table.js";
export { GRADEBOOKS, type Gradebook, gradebookWarnings, likelyGradebook } from "../classroom/marking/gradebook.js";
export * from "../classroom/marking/marks.js";
export * from "../classroom/marking/mistakes.js";
export type { Routed } from "../classroom/marking/routing.js";
export * from "../classroom/marking/tally.js";
export { DRAWING_KEY, KEY_NOTE, type Paper, type PaperKind, type Printed } from "../classroom/paper/printed.js";
export type { Part, Plan } from "../classroom/plan.js";
export { ANSWER, CLASS_SET } from "../classroom/shapes.js";
export * from "../classroom/sheets.js";
export type * from "../classroom/types.js";
