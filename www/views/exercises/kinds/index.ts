// The kinds of exercise, in the order in which a set has them.
import type { ExerciseKind } from "../kind.ts";
import { answer } from "./answer.ts";
import { disguise } from "./disguise.ts";
import { field } from "./field.tsx";
import { fool } from "./fool.ts";
import { liar } from "./liar.ts";
import { property } from "./property.tsx";
import { recover } from "./recover.ts";
import { reuse } from "./reuse.ts";
import { servers } from "./servers.tsx";
import { shape } from "./shape.tsx";
import { share } from "./share.ts";
import { unmasked } from "./unmasked.ts";

export const EXERCISE_KINDS: ExerciseKind[] = [
  shape,
  servers,
  field,
  property,
  share,
  disguise,
  answer,
  recover,
  liar,
  fool,
  reuse,
  unmasked,
];

export const kindWithId = (id: string): ExerciseKind =>
  EXERCISE_KINDS.find((one) => one.id === id) ?? shape;
