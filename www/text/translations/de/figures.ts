import type { figures as english } from "../../en/figures";

export const figures = {
  figures: {
    list: "Grafik",
    from: (number) => `Abbildung ${number} aus Knospe et al. (1999), neu berechnet`,
    beyond: "Über den Artikel hinaus",
    computing: "Wird berechnet …",
    opens: "öffnet diese Straße",
    finished: "Fertig.",
    cancelled: "Abgebrochen.",
    refining: "Wird genauer …",
    cancel: "Abbrechen",
    resume: "Fortsetzen",
    key: "Die Bänder zeigen, wie weit der Zufall einen Wert meist verschiebt (Standardfehler). Hohle Punkte sind noch nicht stabil. Ein Klick auf einen Punkt zeigt seine Straße.",
    chosen: (choice) => `Unsere Wahl, wo der Artikel nichts festlegt: ${choice}.`,
    changed: "Der Text beschreibt die ursprünglichen Parameter.",
    parameters: "Parameter",
    restore: "Zurücksetzen",
    each: {
      "two-lanes": {
        title: "Zwei Spuren gegen eine",
        caption:
          "Eine zweite Spur hebt den höchsten Fluss jeder Spur ein wenig, weil man kleinen Staus ausweichen kann. Wird kaum getrödelt, haben die Spurwechsel einen ersten Gipfel bei 12 Fz./km (Dichte 0,09). Bei 20 (0,15) fallen sie auf unter ein Drittel davon, denn gleichmäßiger Verkehr lässt keine Lücke.",
        chosen: "die vier Trödelfaktoren im zweiten Bild",
      },
      plug: {
        title: "Der Platz für einen Spurwechsel",
        caption:
          "Ein Spurwechsel bei vollem Tempo braucht eine lange Lücke. Zwei Lkw müssen also nicht nebeneinander fahren, um die Straße zu sperren: Ein Auto kann dem vorderen folgen und dem hinteren zum Ausscheren doch zu nah sein. Beide Abstände werden in der Simulation ausprobiert.",
        chosen: "ein Auto, dessen Vordermann gerade nah genug ist, um es zu bremsen",
      },
      overtaking: {
        title: "Welche Wechsel sich lohnen",
        caption:
          "Ein Wechsel lohnt sich, wenn man den alten Vordermann vor dem nächsten Wechsel überholt. Am seltensten ist das knapp unter der Dichte des höchsten Flusses, wo beide Spuren gleich laufen. Im Stau gewinnen die meisten Wechsel einen Platz.",
        chosen: "die Trödelfaktoren, und dass jedes Überholen vor dem nächsten Wechsel zählt",
      },
      trucks: {
        title: "Wenige Lkw beherrschen die Straße",
        caption:
          "Mit wenigen Lkw verlässt der Fluss früh die Kurve der Autos und läuft nah an der für reine Lkw, fast als gäbe es keine zweite Spur. Jenseits des Gipfels bestimmen Staus das Tempo, und Lkw spielen keine Rolle mehr.",
        chosen: "",
      },
      profiles: {
        title: "Der Stau hinter einem Lkw",
        caption:
          "Vom Lkw mit der längsten Schlange aus gesehen füllt ein großer Stau kilometerweit beide Spuren gleich. Ein einzelner Lkw tut dasselbe: Er verlässt die rechte Spur nie, und doch staut sich die linke neben seiner Schlange.",
        chosen: "als Beobachter der Lkw, der gerade die längste Schlange führt, und Klassen von 1/128 des Rings",
      },
      "lane-changes": {
        title: "Lkw führen zu Spurwechseln",
        caption:
          "Bei wenig Verkehr vervielfachen Lkw die Spurwechsel, und bei ganz wenig bringen die meisten davon ein Auto an einem Lkw vorbei. Wird es voller, lohnen sich Wechsel weiter, nun aber zum Überholen anderer Autos in der Schlange.",
        chosen: "",
      },
      "single-truck": {
        title: "Ein Lkw genügt",
        caption:
          "Bis zu einer Schwelle der Dichte kostet ein einzelner Lkw fast nichts. Darüber wächst der Fluss nur noch mit dem Tempo des Lkw: Jedes weitere Auto reiht sich in die Schlange ein.",
        chosen: "",
      },
      "waiting-times": {
        title: "Warten hinter einem Lkw",
        caption:
          "Wie lange wartet das erste Auto hinter dem Lkw auf eine Lücke? Um die Schwelle herum wird aus wenigen Sekunden ein langer Ausläufer, und die mittlere Wartezeit steigt steil.",
        chosen: "die Dichten und ein zweites Bild für das Mittel",
      },
      asymmetric: {
        title: "Rechts fahren",
        caption:
          "Fahren alle rechts, treffen sich Lkw selten nebeneinander und kosten Fluss vor allem nahe dem Gipfel. Die linke Spur bleibt bei jeder Dichte die leerere, anders als auf echten Autobahnen.",
        chosen: "die Rückkehr nach rechts, wann immer sie nicht bremst",
      },
      sequential: {
        title: "Dicht folgen",
        caption:
          "Wer sofort auf den Vordermann reagiert (sequenzielles Update), kann dicht folgen. Der Fluss ist darum viel höher, und eine zweite Spur bringt am Gipfel etwa ein Drittel mehr. Der Preis ist Unruhe: viele Wechsel, ein Teil davon gleich wieder zurück.",
        chosen: "",
      },
      "sequential-single-truck": {
        title: "Ein Lkw bei dichtem Folgen",
        caption:
          "Hier fällt ein Lkw kaum auf. Kleine Lücken reichen zum Überholen, und nur nahe dem Gipfel kostet er etwas Fluss.",
        chosen: "ein Trödelfaktor von 40 %",
      },
      "sequential-waiting-times": {
        title: "Warten bei dichtem Folgen",
        caption:
          "Hinter dem Lkw wartet man viel kürzer, als wenn man eine große Lücke braucht, bei gleicher und bei höherer Dichte.",
        chosen: "ein Trödelfaktor von 40 %, die Dichten und die symmetrische Regel zum Vergleich",
      },
      "sequential-trucks": {
        title: "Wenige Lkw bei dichtem Folgen",
        caption:
          "Der Lkw-Anteil, der die Straße der Vorsichtigen beherrscht, hinterlässt hier nur eine Delle. Bezahlt wird mit mehr Spurwechseln. Auf einer einzigen Spur geben die Lkw weiter das Tempo vor.",
        chosen: "eine Spur mit demselben Lkw-Anteil",
      },
      anticipation: {
        title: "Vorausschauen",
        caption:
          "Auf einer Spur hebt Vorausschauen (Antizipation) den Gipfel und ändert sonst wenig. Auf zwei Spuren schlüpfen Autos damit zwischen Lkw hindurch: Der Fluss bleibt nah an der Kurve der Autos, und Pfropfen verlieren ihre Macht.",
        chosen: "ein Trödelfaktor von 40 % auch im ersten Bild",
      },
      "lane-inversion": {
        title: "Spurinversion",
        caption:
          "Wo rechts nicht überholt werden darf, trägt die linke Spur den meisten Verkehr, lange bevor die Autobahn voll ist. Rechtsfahren allein führt nie dahin. Eine Regel, die auf Langsame auf beiden Spuren reagiert, schon.",
        chosen: "",
      },
      hysteresis: {
        title: "Träges Anfahren: Hysterese",
        caption:
          "Wird träge angefahren, hat eine Dichte zwei Flüsse. Gleichmäßiger Verkehr rollt weiter, und eine Straße, die als Stau beginnt, bleibt gestaut. Der obere Ast ist zerbrechlich: Eine Vollbremsung beendet ihn.",
        chosen: "",
      },
      "truck-ban": {
        title: "Überholverbot für Lkw",
        caption:
          "Bei wenig Verkehr hält ein Verbot die linke Spur frei von Pfropfen, und alle gewinnen. Auf vollerer Straße gewinnen die Autos wenig, und die Lkw zahlen auf der überfüllten rechten Spur dafür. Im Stau ändert es nichts am Fluss.",
        chosen: "",
      },
      "third-lane": {
        title: "Eine dritte Spur, und eine vierte",
        caption:
          "Mehr Spuren helfen bei wenig Verkehr, denn zum Sperren braucht es auf jeder einen Lkw. Füllt man sie so dicht wie vorher, kehren die Pfropfen zurück: Jede Spur schafft dann kaum mehr als auf der schmalen Straße.",
        chosen: "",
      },
      bottleneck: {
        title: "Ein Engpass kappt den Gipfel",
        caption:
          "Bei wenig Verkehr kostet eine Baustelle nichts. Ist die Engstelle ausgelastet, verlängern weitere Fahrzeuge nur die Schlange davor, und der Fluss bleibt über viele Dichten gleich. Ein Tempolimit tut dasselbe.",
        chosen: "",
      },
      "open-road": {
        title: "Pfropfen brauchen keinen Ring",
        caption:
          "Auf einer offenen Straße kommt jedes Fahrzeug nur einmal vorbei, und doch entstehen Pfropfen. Je mehr ankommen, desto mehr Pfropfen gibt es und desto länger dauert die Fahrt, die sich ohne Lkw kaum ändert. Die Schlangen wachsen unterwegs, darum hängen auf einer längeren Straße mehr der Autos fest.",
        chosen: "",
      },
      ramp: {
        title: "Auffahrt und Zuflussampel",
        caption:
          "Die Straße fließt, bis sie und die Auffahrt zusammen mehr bringen, als sie schafft. Dann bricht das Tempo ein, und es kommt nicht mehr hinaus als zuvor. Eine Ampel, die langsam genug ist, hält sie flüssig, doch an der Auffahrt wartet man dann viel länger, als die Fahrt dauert. Gemessen wird in der zweiten Hälfte von 30 Minuten Andrang, denn die Warteschlangen wachsen weiter.",
        chosen: "",
      },
      "self-driving": {
        title: "Autonome Autos",
        caption:
          "Die Gruppe sind hier autonome Autos, die nie trödeln und dicht folgen. Ohne Lkw sind Staus aus dem Nichts so gut wie weg, sobald vier von fünf Autos autonom fahren, und mit allen läuft die Straße mit vollem Tempo. Unter Lkw braucht es alle, damit das Stehen selten wird, und selbst dann halten Pfropfen sie nahe am Tempo der Lkw.",
        chosen: "",
      },
      weaving: {
        title: "Wem Spurspringen nützt",
        caption:
          "Die Gruppe sind hier Spurspringer, die beim Wechseln nicht nach hinten schauen. Sie schlagen die anderen Autos immer. Doch auf voller Straße bremst jeder von ihnen alle, und etwa ab der Hälfte sind selbst sie langsamer, als wenn niemand spränge. Bei weniger Verkehr mit Lkw öffnet das Springen Pfropfen und hilft allen. Unfälle kennt das Modell nicht.",
        chosen: "",
      },
    },
  },
} satisfies typeof english;
