// The classroom's module and all that needs it, which a worker loads as one part.

export { readClassList, textOfListFile } from "../classroom/class-list/read.js";
export { Classroom } from "../classroom/classroom.js";
export { readSet } from "../classroom/documents.js";
export { gradeAll, gradeTable } from "../classroom/grading.js";
export { readDeliveries } from "../classroom/inbox/inbox.js";
export { makeSet } from "../classroom/sets.js";
export { printedSheets, worksheetLatex } from "../classroom/worksheet.js";
export { toCsv } from "../present/table.js";
