import { type Feedback, scoreOf, titleOf } from "#api/classroom";
import { ReturnedAnswers } from "../returned-answer.tsx";

export function FeedbackView({ feedback }: { feedback: Feedback }) {
  const { student, answers } = feedback;
  return (
    <section class="card" aria-label="Feedback">
      <div class="card-head">
        <h2>
          {titleOf(feedback)}
          <span class="faint">: feedback for {student}</span>
        </h2>
        <strong>
          {scoreOf(answers)} / {scoreOf(answers, "outOf")} points
        </strong>
      </div>
      <ReturnedAnswers
        answers={answers}
        beside={({ comment }) =>
          comment && (
            <div class="banner">
              <p class="as-typed">
                <strong>From your teacher:</strong> {comment}
              </p>
            </div>
          )
        }
      />
    </section>
  );
}
