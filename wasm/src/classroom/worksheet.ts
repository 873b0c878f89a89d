// What a worksheet holds, for the page's print view and for LaTeX alike.
import { SYMBOLS } from "../formats/fields.js";
import { latex } from "../present/latex.js";
import { networkPicture, type Picture, type PictureEdge, SIDES, sameEdge } from "../present/picture.js";
import { type Table, toLatex } from "../present/table.js";
import { tikz } from "../present/tikz.js";
import type { AmountField, Side } from "../types/index.js";
import type { Classroom } from "./classroom.js";
import { givenFields, KIND_TRAITS, taskName } from "./kinds.js";
import type { Answer, Exercise, ExerciseSet, Sheet } from "./types.js";

export const DRAWING_KEY = "Arcs are labelled x / c, or x / l..c where there is a lower bound.";

export function givenAmount({ instance }: Exercise, arc: number, field: AmountField): string {
  return `${instance.arcs[arc]?.[field] || (field.startsWith("w") ? 1 : 0)}`;
}

/** The network, with each arc that an answer names labelled by what the answer says of it. */
export function answerPicture({ instance, kind }: Exercise, { edges = [], values = [], nodes }: Answer): Picture {
  const picture = networkPicture(instance, undefined, nodes);
  const marked = picture.edges.map((edge): PictureEdge => {
    const changes = values.filter(({ arc, value }) => arc === edge.arc && value.trim());
    const sides = SIDES.filter((side) => edges.some((each) => sameEdge(each, { arc: edge.arc, side })));
    const symbol = (side: Side) => KIND_TRAITS[kind].answerHeadings[SIDES.indexOf(side)]?.replace(/^\w+ /, "");
    if (changes.length > 0)
      return {
        ...edge,
        emphasis: "cut",
        label: changes.map(({ side, value }) => `${symbol(side)} = ${value}`).join(", "),
      };
    return sides.length > 0
      ? {
          ...edge,
          emphasis: "path",
          label: sides.map((side) => (kind === "classify" ? symbol(side) : side)).join(", "),
        }
      : edge;
  });
  return { ...picture, edges: marked };
}

export interface Printed {
  heading: string;
  /** The code that gives this exercise again, where it has one. */
  code: string;
  prompt: string;
  picture: Picture;
  table: Table;
  /** The key's sentences, or the blanks that a student fills. */
  lines: string[];
  blanks: string[];
}

export interface PrintedSheet extends Omit<Sheet, "exercises"> {
  exercises: Printed[];
}

function tableOf(exercise: Exercise, { edges = [], values = [] }: Answer): Table {
  const fields = givenFields(exercise.kind);
  const answerAt = (arc: number) =>
    SIDES.map(
      (side) =>
        values.find((each) => sameEdge(each, { arc, side }))?.value ??
        (edges.some((each) => sameEdge(each, { arc, side })) ? "yes" : ""),
    );
  return {
    headings: [
      "row#",
      "from",
      "to",
      ...[...fields.map((field) => SYMBOLS[field]), ...KIND_TRAITS[exercise.kind].answerHeadings].map(
        (heading) => `${heading}#`,
      ),
    ],
    rows: exercise.instance.arcs.map(({ from, to }, arc) => [
      `${arc + 1}`,
      from,
      to,
      ...fields.map((field) => givenAmount(exercise, arc, field)),
      ...answerAt(arc),
    ]),
  };
}

export async function printedSheets(classroom: Classroom, set: ExerciseSet, isKey: boolean): Promise<PrintedSheet[]> {
  const sheets = [];
  for (const sheet of set.sheets) {
    const exercises = [];
    for (const [nth, ref] of sheet.exercises.entries()) {
      const exercise = await classroom.exercise(ref);
      const { answer, sentences } = isKey ? await classroom.solution(exercise) : { answer: {}, sentences: [] };
      exercises.push({
        heading: `${nth + 1}. ${taskName(exercise)}`,
        code: "code" in ref ? exercise.id : "",
        prompt: `${exercise.prompt} The source is ${exercise.instance.source} and the sink is ${exercise.instance.sink}. ${DRAWING_KEY}`,
        picture: answerPicture(exercise, answer),
        table: tableOf(exercise, answer),
        lines: sentences,
        blanks: isKey ? [] : KIND_TRAITS[exercise.kind].blanks,
      });
    }
    sheets.push({
      ...sheet,
      title: `${sheet.title || "Inverse maximum flow"}${isKey ? ": answer key" : ""}`,
      exercises,
    });
  }
  return sheets;
}

const PREAMBLE = String.raw`\documentclass[11pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\usepackage{lmodern}\else\usepackage{fontspec}\fi
\usepackage{tikz,longtable}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\renewcommand{\arraystretch}{1.25}
`;

function exerciseLatex({ heading, code, prompt, picture, table, lines, blanks }: Printed): string {
  return [
    `\\subsection*{${latex(heading)}\\hfill\\normalfont\\footnotesize\\texttt{${latex(code)}}}`,
    latex(prompt),
    `\\begin{center}\n${tikz(picture)}\\end{center}`,
    toLatex(table, true).replace(/^\\(begin|end)\{tabular\}/gm, "\\$1{longtable}"),
    ...lines.map(latex),
    ...blanks.map((blank) => `\\medskip ${latex(blank)} \\hrulefill`),
  ].join("\n\n");
}

export function worksheetLatex(sheets: PrintedSheet[]): string {
  const pages = sheets.map(({ title, instructions, student, exercises }) =>
    [
      `\\section*{${latex(title)}}`,
      `Name: ${student ? latex(student) : "\\hrulefill"}`,
      ...instructions.split(/[\r\n]+/).map(latex),
      exercises.map(exerciseLatex).join("\n\n\\newpage\n"),
    ].join("\n\n"),
  );
  return `${PREAMBLE}\\begin{document}\n${pages.join("\n\n\\newpage\n")}\n\\end{document}\n`;
}
