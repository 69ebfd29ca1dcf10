// The lectures that come with the page, in the order in which the drawer offers them.
import type { Lecture } from "../lecture.ts";
import { fiftyMinutes } from "./fifty-minutes.ts";
import { readingGroup } from "./reading-group.ts";
import { shortTalk } from "./short-talk.ts";

export const BUILT_IN: Lecture[] = [fiftyMinutes, shortTalk, readingGroup];
