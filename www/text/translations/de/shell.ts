import type { shell as english } from "../../en/shell";
import { locale } from "./phrases";

export const shell = {
  locale,
  languageName: "Deutsch",
  translation: "Die deutsche Fassung ist von einem Sprachmodell übersetzt und nicht von Menschen geprüft.",
  inSentence: (name) => name,
  common: {
    on: "an",
    off: "aus",
    dismiss: "Schließen",
    messages: "Meldungen",
    progress: "Die Ergebnisse werden genauer",
  },

  start: {
    loading: "twolane wird geladen …",
    noScripts:
      "Bleibt dieser Text stehen, laufen hier keine Skripte. Öffne die Seite in einem Browser mit JavaScript, nicht in einer Dateivorschau. Ein iPad braucht eine Kopie auf einem Webserver. Auf einer Website kann auch deren Content Security Policy die Skripte sperren. twolane braucht:",
    failed: (cause) => `twolane kann nicht starten. ${cause}`,
    lacks: {
      webAssembly: "WebAssembly fehlt oder ist abgeschaltet. Chrome 100, Firefox 115, Safari 16.4 und neuere haben es.",
      simd: "Dem WebAssembly dieses Browsers fehlt SIMD.",
      rightAnswers: "Dieser Browser hat sich bei einer Probe verrechnet.",
    },
    otherFile: "Öffne die langsamere Fassung für solche Browser. Sie gehört in denselben Ordner:",
    blocked: (source) =>
      `Die Content Security Policy dieser Website sperrt einen Teil der Seite. Sie muss erlauben: ${source}`,
    noCanvas: "Dieser Browser kann nicht auf ein Canvas zeichnen.",
    noWorkers: "Hintergrundprozesse laufen hier nicht, deshalb brauchen die Kurven länger.",
    workersFailed: (cause) => `Die Kurven ließen sich nicht berechnen: ${cause}`,
    workerUnreachable: "Ein Hintergrundprozess war nicht erreichbar",
    workerSilent: "Ein Hintergrundprozess antwortet nicht mehr",
  },

  crash: {
    title: "Die Simulation ist stehen geblieben",
    cause: (cause) =>
      `Das ist ein Fehler in twolane, nicht deiner (${cause}). Dieser Link enthält deine Einstellungen:`,
    restart: "Neu starten",
    unforeseen: (cause) => `Das hat nicht geklappt, aus einem Grund, den twolane nicht vorhergesehen hat: ${cause}`,
  },

  header: {
    home: "twolane: zurück zur ersten Straße",
    views: "Ansichten",
    titles: { explore: "Erkunden", lessons: "Lektionen", compare: "Vergleich", rules: "Regeln", figures: "Grafiken" },
    openInFull: "In twolane öffnen",
    panel: (label) => `Bereich ${label}`,
  },

  preferences: {
    button: "Optionen",
    language: "Sprache",
    automatic: "automatisch",
    unknownLanguage: (code, known) => `Die Sprache „${code}“ gibt es nicht. Es gibt ${known}.`,
    colours: "Farben",
    themes: { system: "automatisch", light: "hell", dark: "dunkel" },
    projector: "Beamer-Modus",
    units: "Einheiten",
    systems: { road: "km/h, Sekunden", model: "Zellen, Schritte" },
    scale: (cell, step) =>
      `Die Straße des Modells besteht aus Zellen von ${cell}, seine Zeit aus Schritten von ${step}.`,
  },

  share: {
    button: "Teilen",
    link: "Link",
    linkCopied: "Link kopiert.",
    embedCopied: "Einbettungscode kopiert.",
    cannotCopy: "Der Browser erlaubt kein Kopieren. Der Text unten ist markiert: Kopiere ihn selbst.",
    edited:
      "Eingriffe von Hand und geöffnete Szenen passen in keinen Link. Speichere die Szene, um diese Straße zu behalten.",
    fromTheStart: "Ein Link startet diese Einstellungen von vorn.",
    atThisMoment: "In diesem Moment öffnen",
    fromTheMoment: (time) => `Dieser Link öffnet angehalten bei ${time}, mit derselben Nahansicht und Auswahl.`,
    noMoment:
      "Unterwegs wurden Einstellungen geändert, also hält nur eine Szene diesen Moment fest. Nach einem Neustart geht es wieder per Link.",
    embedCode: "Einbettungscode",
    copyLink: "Link kopieren",
    print: "Drucken",
    cannotPrint: "Die umgebende Seite scheint das Drucken zu sperren. Öffne den Link in einem eigenen Tab.",
    sceneKeeps: "Eine Szene hält die Straße genau so fest, wie sie jetzt ist.",
    localFile: "Diese Kopie der Seite hat keine Webadresse: Anderswo nützt nur der Teil ab #.",
    saveScene: "Szene speichern",
    openScene: "Szene öffnen",
    copyEmbed: "Einbettungscode kopieren",
    sceneOpened: (time) => `Szene bei ${time} geöffnet. Mit „Weiter“ läuft sie los.`,
  },

  moment: {
    step: "Der Schritt",
    runTo: "Laufen bis Schritt",
    running: (time) => `Läuft bis ${time} …`,
    forgotten: (time) => `Diese Straße wurde unterwegs verändert und ist erst ab ${time} gespeichert.`,
  },

  exports: {
    overTime: "Eine Zeitspanne",
    from: "Von",
    to: "bis",
    badSpan: (most) => `Die Spanne muss nach ihrem Anfang enden und darf höchstens ${most} lang sein.`,
    making: (title) => `Die Datei entsteht: ${title} …`,
    animation: "Animation",
    asDots: "Jedes Fahrzeug als Punkt",
    dotted: "Wo alle waren, mit einem Punkt für jedes Fahrzeug",
    trailed: "Wo alle waren, mit einem kurzen Schweif hinter jedem fahrenden Fahrzeug",
    changed:
      "Diese Straße wurde unterwegs verändert. Für einen Lauf nur mit den jetzigen Einstellungen drücke erst Neustart.",
    series: "Werte jedes Schritts",
    span: (from, to) => `Von ${from} bis ${to}.`,
    stride: (stride) => `Abstand der Zeilen: ${stride}.`,
    changedOnItsWay: "unterwegs verändert, die Einstellungen allein ergeben diesen Lauf also nicht",
    noVideo: "Dieser Browser kann kein Video erzeugen. Das GIF geht überall.",
    csvStyle: "Zahlen in CSV",
    csvStyles: { commas: "Dezimalpunkt (0.5)", semicolons: "Dezimalkomma (0,5), für deutsches Excel" },
    mayBeBlocked: (name) =>
      `Ist ${name} nicht angekommen, sperrt die umgebende Seite Downloads. Öffne twolane dann in einem eigenen Tab, oder kopiere den Inhalt von hier.`,
    contents: "Inhalt zeigen",
    title: "Export",
    nothing: "Es gibt noch nichts zu exportieren.",
    as: (title, format) => `${title} als ${format}`,
    noPicture: "Der Browser konnte das Bild nicht erzeugen.",
    scene: "Szene",
    pictures: "Bilder der Straße",
    readouts: "Messwerte",
    trajectories: "Trajektorien",
    table: "Vergleichstabelle",
    diagram: (quantity) => `Diagramm: ${quantity}`,
    foundByTrial: "in der Simulation ausprobiert, ohne Trödeln",
  },

  help: {
    button: "Hilfe und Tasten",
    title: "Was du hier siehst",
    close: "Hilfe schließen",
    model: (cell) =>
      `Die Straße ist ein Ring, solange du sie nicht öffnest. Sie besteht aus Zellen von ${cell} Länge, in die je ein Fahrzeug passt. Einmal pro Sekunde darf jeder die Spur wechseln, beschleunigt, bremst für das Fahrzeug davor, trödelt zufällig und fährt. Lkw sind einfach langsamer.`,
    terms:
      "Wo Lkw alle Spuren dichtmachen, bilden sie einen Pfropfen. Die Schlange dahinter heißt in der Verkehrsforschung Pulk.",
    gestures:
      "Klick auf ein Fahrzeug, um es zu befragen oder selbst zu fahren. Zieh es, um es zu versetzen. Zieh die Straße, um dich umzusehen; ein Doppelklick setzt ein Auto darauf. Zieh über das Weg-Zeit-Bild, um ein Tempo abzulesen; einen Finger lass vorher kurz ruhen.",
    whereElse: "Unter „Teilen“ gibt es Links, Bilder und Daten, unter „Grafiken“ eigene Experimente.",
    source: "Das Modell stammt von Knospe, Santen, Schadschneider und Schreckenberg (1999).",
    licences: "Lizenzen",
    aboutLicences:
      "Du darfst twolane unter der MIT-Lizenz kopieren, ändern und weitergeben. Diese Hinweise gehören zu twolane und zu den darin enthaltenen Werken und müssen in der Datei bleiben. Sie stehen im englischen Original.",
    keys: "Tasten",
    keyNames: { " ": "Leertaste", Escape: "Esc", Delete: "Entf" },
    onTheRoad: "Mit dem Fokus auf der Nahansicht",
    roadKeys: [
      { key: "← →", does: "Das Fahrzeug dahinter oder davor wählen" },
      { key: "Umschalt + Pfeile", does: "Es ein Stück oder auf die andere Spur versetzen" },
      { key: "Bild auf, ab", does: "Zurück oder voraus schauen" },
    ],
    shortcuts: {
      play: "Weiter oder Pause",
      step: "Ein Schritt vor",
      back: "Ein Schritt zurück",
      reset: "Neustart",
      reseed: "Neuer Startwert",
      zoomIn: "Vergrößern",
      zoomOut: "Verkleinern",
      followPlug: "Dem größten Pfropfen folgen",
      select: "Fahrer fragen",
      drive: "Das gewählte Fahrzeug fahren",
      deselect: "Auswahl aufheben",
      brake: "Das gewählte Fahrzeug anhalten",
      convert: "Es zum Lkw oder Auto machen",
      remove: "Es entfernen, oder das gewählte Objekt",
      add: "Ein Auto hinzufügen",
      ruler: "Ein Lineal anlegen; die Pfeile bewegen es",
      help: "Diese Hilfe",
    },
  },
} satisfies typeof english;
