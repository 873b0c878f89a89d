// The words for how a file can be read. They load with the dialog that shows them.
export * from "../formats/choices.js";
export { HEADINGS } from "../formats/fields.js";
