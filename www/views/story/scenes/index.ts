// The scenes, in the order in which the Story tells them.
import type { Scene } from "../scene.ts";
import { answer } from "./answer.tsx";
import { budget } from "./budget.tsx";
import { cast } from "./cast.tsx";
import { chance } from "./chance.ts";
import { clock } from "./clock.tsx";
import { guess } from "./guess.ts";
import { leak } from "./leak.ts";
import { liar } from "./liar.ts";
import { line } from "./line.ts";
import { mask } from "./mask.tsx";
import { multiply } from "./multiply.ts";
import { pack } from "./pack.tsx";
import { paper } from "./paper.tsx";
import { question } from "./question.tsx";
import { rounds } from "./rounds.tsx";
import { silence } from "./silence.ts";
import { switchScene } from "./switch.tsx";

export const SCENES: Scene[] = [
  cast,
  line,
  guess,
  multiply,
  question,
  answer,
  switchScene,
  leak,
  mask,
  liar,
  silence,
  pack,
  budget,
  rounds,
  clock,
  chance,
  paper,
];

export const sceneWithId = (id: string): Scene => SCENES.find((one) => one.id === id) ?? cast;
