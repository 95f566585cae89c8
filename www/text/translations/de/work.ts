import type { work as english } from "../../en/work";

function counted(count: number, one: string, several: string): string {
  return `${count} ${count === 1 ? one : several}`;
}

export const work = {
  work: {
    title: "Meine Arbeit",
    button: "Meine Arbeit …",
    close: "Schließen",
    where: "Deine Antworten, Regeln, Sterne und Rekorde bleiben in diesem Browser, und nur dort.",
    none: "Hier gibt es noch keine Arbeit.",
    summary: (lessons, rules, stars) =>
      `${counted(lessons, "Lektion", "Lektionen")} beendet, ${counted(rules, "Regel", "Regeln")} geschrieben, ${counted(stars, "Stern", "Sterne")}.`,
    save: "Arbeit speichern",
    saveHint: "Eine Datei zum Weitermachen, hier oder an einem anderen Rechner.",
    answersHint: "Ein Text zum Abgeben.",
    open: "Gespeicherte Arbeit öffnen",
    opened: "Deine gespeicherte Arbeit ist geöffnet.",
    notStored: {
      full: "Der Speicher dieses Browsers ist voll. Deine letzte Arbeit geht verloren, wenn du die Seite schließt oder neu lädst. Speichere sie als Datei.",
      blocked:
        "Dieser Browser lässt die Seite nichts speichern. Deine Arbeit geht verloren, wenn du die Seite schließt oder neu lädst. Speichere sie als Datei.",
    },
    freshStart: "Neu anfangen …",
    freshStartTitle: "Neu anfangen?",
    clears:
      "Das löscht alle Antworten, Regeln, Sterne und Rekorde in diesem Browser, endgültig. Wenn sie noch jemand braucht, speichere sie vorher.",
    clear: "Alles löschen",
    cleared: "Alles ist gelöscht. Du kannst neu anfangen.",
    replaceTitle: "Arbeit in diesem Browser ersetzen?",
    replaces: (count) =>
      `Die Datei würde ${count} der Antworten und Regeln hier durch ihre eigenen ersetzen. Wenn sie noch jemand braucht, speichere sie vorher.`,
    replace: "Ersetzen und öffnen",
    notWork: "Das ist keine Datei von „Arbeit speichern“. Deren Name endet auf .json. Nichts wurde geändert.",
    cutOff: "Diese Datei mit gespeicherter Arbeit ist abgeschnitten oder beschädigt. Nichts wurde geändert.",
    damaged: (where) => `Diese Datei mit gespeicherter Arbeit ist bei „${where}“ beschädigt. Nichts wurde geändert.`,
    tooNew: "Diese Arbeit stammt aus einem neueren twolane. Öffne sie dort. Nichts wurde geändert.",
    unreadable: "Der Browser konnte diese Datei nicht lesen. Nichts wurde geändert.",
    earlier: (option) => `Du hattest vermutet: ${option} Das warst nicht du?`,
    again: "Noch einmal",
  },
} satisfies typeof english;
