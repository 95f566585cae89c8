// A challenge's scores in the units on show, and what they mean for the student.
import { challenges, unitOf } from "../../../engine/catalogue";
import type { Challenge, Judgement } from "../../../engine/pkg/twolane";
import { work } from "../../../state/work";
import { t } from "../../../text";
import { conversion, numberIn, resolutionOf, withUnit } from "../../../words/units";
import { MOST_STARS } from "./Stars";

const words = t.challenges;

/** Whole km/h are too coarse to tell good rules apart. */
function extraDigits({ score }: Challenge): number {
  return Number(unitOf(score) === "cells_per_step");
}

function resolution(challenge: Challenge): number {
  return resolutionOf(unitOf(challenge.score), extraDigits(challenge));
}

function rounded(challenge: Challenge, value: number): number {
  return Math.round(value / resolution(challenge)) * resolution(challenge);
}

export function scoreNumber(challenge: Challenge, value: number): string {
  return numberIn(unitOf(challenge.score), value, extraDigits(challenge));
}

function amountText(challenge: Challenge, value: number): string {
  return withUnit(scoreNumber(challenge, value), conversion(unitOf(challenge.score)).name);
}

/** The score and what the next star lacks, rounded so that they add up to its goal as shown. */
function standingOf(challenge: Challenge, score: number): { reached: number; missing: number } {
  const goal = rounded(challenge, challenge.goals.find((goal) => goal > score) ?? Infinity);
  const reached = Math.min(rounded(challenge, score), goal - resolution(challenge));
  return { reached, missing: goal - reached };
}

export function scoreText(challenge: Challenge, score: number): string {
  return amountText(challenge, standingOf(challenge, score).reached);
}

export function keepsLimits({ checks }: Judgement): boolean {
  return checks.every(({ holds }) => holds);
}

export function statusOf(challenge: Challenge, judgement: Judgement | undefined): string {
  if (!judgement) return words.judging;
  if (!keepsLimits(judgement)) return words.breach;
  const { missing } = standingOf(challenge, judgement.score);
  return missing === Infinity ? words.won : words.next(amountText(challenge, missing), judgement.stars);
}

/** How the student's best compares with a friend's score, as both are shown. */
export function rivalryOf(challenge: Challenge, toBeat: number): string {
  const best = work.best.get(challenge.name) ?? 0;
  const lead = standingOf(challenge, best).reached - standingOf(challenge, toBeat).reached;
  const theirs = scoreText(challenge, toBeat);
  return lead > resolution(challenge) / 2 ? words.beaten(theirs, amountText(challenge, lead)) : words.toBeat(theirs);
}

/** Those that still lack a star. */
export function openChallenges(): Challenge[] {
  return challenges.filter(({ name }) => work.stars.get(name) !== MOST_STARS);
}
