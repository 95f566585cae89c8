// Every word of the page, in English. Amounts arrive formatted, with their units.
import { challenges } from "./challenges";
import { charts } from "./charts";
import { diagramWords } from "./diagram";
import { driver } from "./driver";
import { ends } from "./ends";
import { figures } from "./figures";
import { group } from "./group";
import { homework } from "./homework";
import { lessons } from "./lessons";
import { marks } from "./marks";
import { openMarks } from "./openMarks";
import { problems } from "./problems";
import { openStudies } from "./openStudies";
import { race } from "./race";
import { roadNames } from "./roadNames";
import { road } from "./road";
import { rules } from "./rules";
import { seat } from "./seat";
import { shell } from "./shell";
import { stranding } from "./stranding";
import { story } from "./story";
import { study } from "./study";
import { things } from "./things";
import { uptake } from "./uptake";
import { vocabulary } from "./vocabulary";
import { work } from "./work";

export const english = {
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
};

export type Text = typeof english;
