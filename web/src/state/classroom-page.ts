// The rest of this page's state, which the first answer does not need.
import { Backups } from "./backup.ts";
import { Classwork } from "./classwork.ts";
import { app } from "./page.ts";
import { Shelf } from "./shelf.ts";

export const classwork = new Classwork(app.store);
export const shelf = new Shelf(app.store);
export const backups = new Backups(app.store, app.archive);
