import { caught, type Result, withBase } from "#api/basics";
import { type ExerciseSet, setText, sheetLink } from "#api/classroom";
import { Scroller } from "../../components/controls.tsx";
import { download } from "../../components/download.ts";
import { useResult } from "../../components/use-result.ts";
import { BaseField, base, LinkBox } from "../../dialogs/link-box.tsx";
import { classroom, messages } from "../../state/page.ts";

export const titleOf = (set: ExerciseSet) => set.sheets[0]?.title || "Exercises";

export function SetCard({ set, onPrint }: { set: ExerciseSet; onPrint: (isKey: boolean) => void }) {
  const { result } = useResult(() => caught(() => Promise.all(set.sheets.map(sheetLink))), [set]);
  const hashes = result?.ok ? result.value : [];
  const links = hashes.map((hash, nth) => [set.sheets[nth]?.student ?? "", withBase(base.value, hash)]);
  const save = async (part: string, ending: string, made: Promise<Result<string>>) => {
    const text = await made;
    if (text.ok) download(`${titleOf(set)} ${part}`, ending, text.value);
    else messages.report("Nothing was saved", text);
  };
  const saveSet = () => download(`${titleOf(set)} set`, "json", setText(set));
  return (
    <>
      <BaseField />
      {hashes[0] && !set.sheets[0]?.student ? (
        <LinkBox hash={hashes[0]} hasQr saveFile={saveSet} />
      ) : (
        <Scroller label="A link for each student">
          <table>
            <thead>
              <tr>
                <th class="name">student</th>
                <th class="name">link</th>
              </tr>
            </thead>
            <tbody>
              {links.map(([student, link]) => (
                <tr key={link}>
                  <th scope="row" class="name">
                    {student}
                  </th>
                  <td class="name link-cell">
                    <input
                      readOnly
                      aria-label={`Link for ${student}`}
                      value={link}
                      onFocus={({ currentTarget }) => currentTarget.select()}
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      <div class="row">
        <button
          type="button"
          onClick={() =>
            save(
              "links",
              "csv",
              classroom.ask((room) => room.csv(["student", "link"], links)),
            )
          }
        >
          Links as CSV
        </button>
        <button type="button" onClick={saveSet}>
          Save the set
        </button>
      </div>
      {["Worksheets", "Answer key"].map((name, isKey) => (
        <div key={name} class="row spread offer">
          <span>{name}</span>
          <span class="row">
            <button type="button" aria-label={`${name} to print`} onClick={() => onPrint(Boolean(isKey))}>
              Print
            </button>
            <button
              type="button"
              aria-label={`${name} as LaTeX`}
              onClick={() =>
                save(
                  name,
                  "tex",
                  classroom.ask((room) => room.latex(set, Boolean(isKey))),
                )
              }
            >
              LaTeX
            </button>
          </span>
        </div>
      ))}
      <p class="aside">
        Anyone can type an exercise into Solve, so treat these as practice, or supervise them on paper.
      </p>
    </>
  );
}
