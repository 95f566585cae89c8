// A student's stored work, and its file.

function counted(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

export const work = {
  work: {
    title: "My work",
    button: "My work…",
    close: "Close",
    where: "Your answers, rules, stars and best scores are kept in this browser, and nowhere else.",
    none: "There is no work here yet.",
    summary: (lessons: number, rules: number, stars: number) =>
      `${counted(lessons, "lesson")} finished, ${counted(rules, "rule")} written, ${counted(stars, "star")}.`,
    save: "Save my work",
    saveHint: "A file to open again, here or on another computer.",
    answersHint: "A text to hand in.",
    open: "Open saved work",
    opened: "Your saved work is open.",
    notStored: {
      full: "This browser's storage is full, so your latest work will be gone when the page closes or reloads. Save it as a file.",
      blocked:
        "This browser does not let the page store anything, so your work will be gone when the page closes or reloads. Save it as a file.",
    },
    freshStart: "Start afresh…",
    freshStartTitle: "Start afresh?",
    clears:
      "This clears all answers, rules, stars and best scores in this browser, for good. If anyone still needs them, save them first.",
    clear: "Clear all work",
    cleared: "All work is cleared. You have a fresh start.",
    replaceTitle: "Replace work in this browser?",
    replaces: (count: number) =>
      `The file would replace ${count} of the answers and rules here with its own. If anyone still needs them, save them first.`,
    replace: "Replace and open",
    notWork: "This is not a file from “Save my work”. Its name ends in .json. Nothing was changed.",
    cutOff: "This file of saved work is cut off or damaged. Nothing was changed.",
    damaged: (where: string) => `This file of saved work is damaged at "${where}". Nothing was changed.`,
    tooNew: "This work was saved by a newer twolane. Open it there. Nothing was changed.",
    unreadable: "The browser could not read this file. Nothing was changed.",
    earlier: (option: string) => `Earlier, you predicted: ${option} That was not you?`,
    again: "Do it again",
  },
};
