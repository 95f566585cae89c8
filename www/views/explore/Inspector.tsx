// "Why doesn't this car overtake?": the selected driver's criteria, the sub-steps, and the hand edits.
import type { JSX } from "preact";
import { Icon, IconButton } from "../../controls/Icon";
import type { Reason, Walk } from "../../engine/types";
import type { Hands } from "../../road/hands";
import { conversion, figureIn } from "../../state/units";

function Working({ reason }: { reason: Reason }): JSX.Element {
  const verdict = (
    <span class={reason.holds ? "verdict met" : "verdict unmet"}>
      <Icon name={reason.holds ? "tick" : "close"} />
      <span class="unseen">{reason.holds ? "Met: " : "Not met: "}</span>
    </span>
  );
  return (
    <li>
      {verdict}
      {"parts" in reason ? (
        <div>
          <small>{reason.all ? "both of" : "one of"}</small>
          <Criteria parts={reason.parts} />
        </div>
      ) : (
        <span>
          {reason.label}: <b>{reason.working}</b>
        </span>
      )}
    </li>
  );
}

function Criteria({ parts }: { parts: Reason[] }): JSX.Element {
  return (
    <ul class="criteria">
      {parts.map((part) => (
        <Working reason={part} />
      ))}
    </ul>
  );
}

function SubSteps({ walk: [subSteps, done] }: { walk: Walk }): JSX.Element {
  return (
    <ol class="sub-steps">
      {subSteps.map(([title, effect], index) => (
        <li aria-current={index === done - 1 ? "step" : undefined} class={index < done ? "done" : undefined}>
          <b>{title}.</b> {index < done && effect}
        </li>
      ))}
    </ol>
  );
}

export function Inspector({ hands }: { hands: Hands }): JSX.Element | null {
  const { road, player } = hands;
  const explanation = road.explanation.value;
  if (!explanation) return null;
  const { vehicle, reason, sentence, decides_later } = explanation;
  const walk = road.walk.value;
  const [subSteps, done] = walk ?? [[], 0];
  const isAtEnd = walk !== null && done === subSteps.length;

  const walkTo = (next: number): void => {
    player.setPlaying(false);
    road.stage.walk(next);
    player.refresh(next > done ? 0 : 1);
  };
  const finishStep = (): void => {
    player.advance(1);
    player.refresh(1);
  };

  return (
    <div class="inspector">
      <div class="card-bar">
        <h2>
          {vehicle.truck ? "Truck" : "Car"} at {figureIn("cells per step", vehicle.speed).replace(/\.00$/, "")}{" "}
          {conversion("cells per step").short}
        </h2>
        <IconButton icon="left" label="Select the vehicle behind" onClick={() => hands.selectNeighbour(-1)} />
        <IconButton icon="right" label="Select the vehicle ahead" onClick={() => hands.selectNeighbour(1)} />
        <IconButton icon="close" label="Clear the selection" onClick={() => hands.select(undefined)} />
      </div>
      <div
        class="reasons"
        tabIndex={0}
        role="group"
        aria-label="Reasons"
        aria-live={player.playing.value ? "off" : "polite"}
      >
        {walk ? (
          <SubSteps walk={walk} />
        ) : (
          <>
            <p class="sentence">{sentence}</p>
            {reason && <Criteria parts={"parts" in reason ? reason.parts : [reason]} />}
            {decides_later && (
              <p class="hint">It decides later in the step, so these are the gaps after others have moved.</p>
            )}
          </>
        )}
      </div>
      <div class="buttons">
        <button class="primary" onClick={isAtEnd ? finishStep : () => walkTo(done + 1)}>
          {isAtEnd ? "Finish the step" : walk ? "Next sub-step" : "Sub-steps"}
        </button>
        {walk ? (
          <button onClick={() => walkTo(done - 1)}>Previous</button>
        ) : (
          <>
            <button onClick={hands.brake}>Brake</button>
            <button onClick={hands.convert}>{vehicle.truck ? "Make a car" : "Make a truck"}</button>
            <button onClick={hands.remove}>Remove</button>
            <button
              aria-pressed={typeof road.following.value === "object"}
              onClick={() =>
                hands.follow(typeof road.following.peek() === "object" ? "nothing" : { vehicle: vehicle.id })
              }
            >
              Follow
            </button>
          </>
        )}
      </div>
    </div>
  );
}
