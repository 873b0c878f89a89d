// What the classroom's pages use. None of it needs a module.
export { handInLink, readSheet, setText, sheetLink } from "../classroom/documents.js";
export type { Grade } from "../classroom/grading.js";
export * from "../classroom/kinds.js";
export type { Plan } from "../classroom/sets.js";
export type * from "../classroom/types.js";
export { answerPicture, givenAmount, type Printed } from "../classroom/worksheet.js";
