// Everything that the page's worker loads for the classroom, as one part.
export { toCsv } from "../present/table.js";
export { Classroom } from "./classroom.js";
export { readSet } from "./documents.js";
export { deliveryOf, gradeAll, gradeTable } from "./grading.js";
export { makeSet } from "./sets.js";
export { printedSheets, worksheetLatex } from "./worksheet.js";
