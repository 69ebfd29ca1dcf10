// The scenes, in the order in which the Story tells them.
import type { Scene } from "../scene.ts";
import { answer } from "./answer.tsx";
import { budget } from "./budget.tsx";
import { cast } from "./cast.tsx";
import { chance } from "./chance.ts";
import { clock } from "./clock.tsx";
import { collusion } from "./collusion.ts";
import { field } from "./field.tsx";
import { fingerprint } from "./fingerprint.tsx";
import { guess } from "./guess.ts";
import { leak } from "./leak.tsx";
import { liar } from "./liar.ts";
import { line } from "./line.ts";
import { mask } from "./mask.tsx";
import { multiply } from "./multiply.ts";
import { pack } from "./pack.tsx";
import { paper } from "./paper.ts";
import { payoff } from "./payoff.tsx";
import { question } from "./question.tsx";
import { rounds } from "./rounds.tsx";
import { rows } from "./rows.tsx";
import { silence } from "./silence.ts";
import { switchScene } from "./switch.tsx";
import { ways } from "./ways.tsx";
import { weights } from "./weights.ts";

export const SCENES: Scene[] = [
  cast,
  ways,
  line,
  guess,
  collusion,
  multiply,
  question,
  answer,
  switchScene,
  leak,
  mask,
  liar,
  fingerprint,
  silence,
  pack,
  budget,
  rounds,
  rows,
  clock,
  weights,
  chance,
  field,
  payoff,
  paper,
];

export const MAIN_PATH = SCENES.filter(({ deepens }) => !deepens);

export const sceneWithId = (id: string): Scene => SCENES.find((one) => one.id === id) ?? cast;
