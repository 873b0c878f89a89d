import { pathText } from "#api/basics";
import type { Trace, TraceRow, TraceStep } from "#api/classroom";
import { Scroller } from "../../components/controls.tsx";
import { Amount } from "../../components/long-table.tsx";
import { Sentence } from "../../components/sentence.tsx";
import { Term } from "../../components/term.tsx";

const STATE_WORDS: Partial<Record<TraceRow["state"], string>> = { current: "now", path: "path", cut: "cut" };

function StateTable({ headings, step }: { headings: string[]; step: TraceStep }) {
  return (
    <Scroller label="State" class="scroller tall">
      <table>
        <thead>
          <tr>
            <th>row</th>
            <th class="name">edge</th>
            {headings.map((heading) => (
              <th key={heading}>
                <Term of={heading} />
              </th>
            ))}
            <td class="state" />
          </tr>
        </thead>
        <tbody>
          {step.rows.map((row) => (
            <tr key={`${row.arc} ${row.side}`} data-arc={row.arc} class={STATE_WORDS[row.state] ? "chosen" : undefined}>
              <th scope="row">{row.arc + 1}</th>
              <td class="name">{pathText([row])}</td>
              {row.cells.map((cell, at) => (
                <Amount key={headings[at]} of={cell} />
              ))}
              <td class="middle">
                {STATE_WORDS[row.state] && <span class={`tag ${row.state}`}>{STATE_WORDS[row.state]}</span>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function MethodCard({ trace, step }: { trace: Trace; step: TraceStep }) {
  return (
    <section class="card method" aria-label="The method">
      <h2>{trace.title}</h2>
      <ol class="pseudocode">
        {trace.pseudocode.map((line, nth) => (
          <li key={line} aria-current={nth === step.line ? "step" : undefined}>
            {line}
          </li>
        ))}
      </ol>
      {step.variables.length > 0 && (
        <dl class="variables">
          {step.variables.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd class="math">
                <Sentence text={value} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      <StateTable headings={trace.headings} step={step} />
    </section>
  );
}
