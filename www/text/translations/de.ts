// Every word of the page, in German. It is model-translated from `en/`, whose shape the compiler holds it to.
import type { Text } from "../en";
import { challenges } from "./de/challenges";
import { charts } from "./de/charts";
import { diagramWords } from "./de/diagram";
import { driver } from "./de/driver";
import { ends } from "./de/ends";
import { figures } from "./de/figures";
import { group } from "./de/group";
import { homework } from "./de/homework";
import { lessons } from "./de/lessons";
import { marks } from "./de/marks";
import { openMarks } from "./de/openMarks";
import { problems } from "./de/problems";
import { openStudies } from "./de/openStudies";
import { race } from "./de/race";
import { roadNames } from "./de/roadNames";
import { road } from "./de/road";
import { rules } from "./de/rules";
import { seat } from "./de/seat";
import { shell } from "./de/shell";
import { stranding } from "./de/stranding";
import { story } from "./de/story";
import { study } from "./de/study";
import { things } from "./de/things";
import { uptake } from "./de/uptake";
import { vocabulary } from "./de/vocabulary";
import { work } from "./de/work";

export default {
  ...shell,
  ...vocabulary,
  ...road,
  ...stranding,
  marks,
  openMarks,
  ...story,
  ...things,
  ...ends,
  ...group,
  ...driver,
  ...seat,
  ...race,
  ...roadNames,
  ...openStudies,
  ...uptake,
  ...rules,
  challenges,
  ...charts,
  ...diagramWords,
  ...figures,
  ...homework,
  ...study,
  ...lessons,
  ...problems,
  ...work,
} satisfies Text;
