// Where nodes, edges and labels go. It loads with the first drawing.
export * from "../present/geometry.js";
export * from "../present/layout.js";
