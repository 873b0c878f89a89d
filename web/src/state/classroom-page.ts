// The rest of this page's state, which the first answer does not need.
import { Classwork } from "./classwork.ts";
import { app } from "./page.ts";

export const classwork = new Classwork(app.store);
