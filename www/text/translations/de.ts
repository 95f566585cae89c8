// Every word of the page, in German. It is model-translated from `en/`, whose shape the compiler holds it to.
import type { RoadFlaw, SceneFlaw, Wanted } from "../../engine/pkg/twolane";
import type { Text } from "../en";

const locale = "de-DE";
const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;
const cars = (count: number): string => counted(count, "Auto", "Autos");
const roughly = (amount: string, isRounded: boolean): string => (isRounded ? `etwa ${amount}` : amount);
const about = (count: number, isRounded: boolean): string => roughly(cars(count), isRounded);
const carsLose = (loss: string, isRounded: boolean): string => `Die Autos verlieren ${roughly(loss, isRounded)} Tempo.`;
const side = (isLeft: boolean): string => (isLeft ? "links" : "rechts");
const silent = (): string => "";

const DRAG_ONE = "Zieh einen Lkw auf die andere Spur.";
const CLOSED = "Diese Spur ist hier gesperrt.";
const BESIDE = "Direkt neben mir fährt jemand.";
const LANES = [
  ["einzige"],
  ["rechte", "linke"],
  ["rechte", "mittlere", "linke"],
  ["rechte", "zweite", "dritte", "linke"],
];
const slowInSight = {
  yes: (): string => "Ein langsames Fahrzeug ist in Sicht.",
  no: (): string => "Kein langsames Fahrzeug ist in Sicht.",
};
const allClear = { yes: slowInSight.no, no: slowInSight.yes };

function wanted(it: Wanted): string {
  if (it.type === "whole") return `eine ganze Zahl von 0 bis ${it.most}`;
  if (it.type === "column")
    return it.entries === null ? "eine Liste" : `wie „id“ eine Liste mit ${it.entries} Einträgen`;
  return it.type === "text" ? "ein Text" : "eine Liste von Straßen";
}

function sceneFlaw(flaw: SceneFlaw): string {
  switch (flaw.type) {
    case "empty":
      return "Sie ist leer";
    case "no_object":
      return "Sie ist kein JSON-Objekt";
    case "unreadable":
      return `Ihr JSON ist fehlerhaft${flaw.detail.replace(/^.*?(?:line (\d+) column (\d+))?$/s, (_, line?: string, column?: string) => (line ? `, in Zeile ${line}, Spalte ${column ?? ""}` : ""))}`;
    case "no_header":
      return `Ihr fehlt "format": "${flaw.format}" oder die "version"`;
    case "too_many_roads":
      return "Sie enthält zu viele Straßen";
    case "road_count":
      return `Ihr Link zeigt ${flaw.in_link} Straßen, sie enthält aber ${flaw.in_file}`;
    case "bad_field": {
      const of = (name: string, number: number | null): string => (number ? ` von ${name} Nr. ${number}` : "");
      return `„${flaw.field}“${of("Fahrzeug", flaw.vehicle)}${of("Straße", flaw.road)} muss ${wanted(flaw.wanted)} sein`;
    }
  }
}

function roadFlaw(flaw: RoadFlaw): string {
  switch (flaw.type) {
    case "overfull":
      return `${flaw.vehicles} Fahrzeuge auf ${flaw.cells} Zellen`;
    case "off_the_road":
      return `Fahrzeug ${flaw.id} steht neben der Straße, auf Spur ${flaw.lane} in Zelle ${flaw.cell}`;
    case "too_fast":
      return `Fahrzeug ${flaw.id} hat Tempo ${flaw.speed}, mehr als sein Höchsttempo ${flaw.top}`;
    case "shared_id":
      return `Zwei Fahrzeuge haben die id ${flaw.id}`;
    case "large_id":
      return `Die id ${flaw.id} ist nicht kleiner als die Zahl der Zellen`;
    case "closed_cell":
      return `Fahrzeug ${flaw.id} steht auf Spur ${flaw.lane} in der gesperrten Zelle ${flaw.cell}`;
    case "shared_cell":
      return `Zwei Fahrzeuge stehen auf Spur ${flaw.lane} in Zelle ${flaw.cell}`;
    case "single_truck":
      return "Ein einzelner Lkw muss der einzige sein und rechts fahren";
  }
}

export default {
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
    standing: "stehend",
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
      `Die Straße ist ein Ring aus Zellen von ${cell} Länge, in die je ein Fahrzeug passt. Einmal pro Sekunde darf jeder die Spur wechseln, beschleunigt, bremst für das Fahrzeug davor, trödelt zufällig und fährt. Lkw sind einfach langsamer.`,
    terms:
      "Wo Lkw alle Spuren dichtmachen, bilden sie einen Pfropfen. Die Schlange dahinter heißt in der Verkehrsforschung Pulk.",
    gestures:
      "Klick auf ein Fahrzeug, um es zu befragen oder selbst zu fahren. Zieh es, um es zu versetzen. Zieh die Straße, um dich umzusehen; ein Doppelklick setzt ein Auto darauf.",
    whereElse: "Unter „Teilen“ gibt es Links, Bilder und Daten, unter „Grafiken“ eigene Experimente.",
    source: "Das Modell stammt von Knospe, Santen, Schadschneider und Schreckenberg (1999).",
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
      help: "Diese Hilfe",
    },
  },

  units: {
    none: { short: "", long: "" },
    percent: { short: "%", long: "%" },
    cells: { short: "Zellen", long: "Zellen" },
    cellsSquared: { short: "Zellen²", long: "Zellen²" },
    metres: { short: "m", long: "m" },
    kilometres: { short: "km", long: "km" },
    steps: { short: "Schritte", long: "Schritte" },
    seconds: { short: "s", long: "Sekunden" },
    cellsPerStep: { short: "Z./Schritt", long: "Zellen pro Schritt" },
    kmh: { short: "km/h", long: "km/h" },
    perCell: { short: "pro Zelle", long: "Fahrzeuge pro Zelle" },
    perKm: { short: "Fz./km", long: "Fahrzeuge pro km und Spur" },
    vehiclesPerStep: { short: "Fz./Schritt", long: "Fahrzeuge pro Schritt und Spur" },
    vehiclesPerHour: { short: "Fz./h", long: "Fahrzeuge pro Stunde und Spur" },
    eachPerStep: { short: "pro Schritt", long: "pro Fahrzeug und Schritt" },
    eachPerHour: { short: "pro Stunde", long: "pro Fahrzeug und Stunde" },
    perStep: { short: "pro Schritt", long: "pro Schritt Wartezeit" },
    perSecond: { short: "pro s", long: "pro Sekunde Wartezeit" },
  },
  singularUnits: { cells: "1 Zelle", steps: "1 Schritt", cellsPerStep: "1 Z./Schritt" },

  settings: {
    rules: { label: "Fahrregel", help: "Wie die Spur gewechselt wird" },
    density: { label: "Dichte", help: "Wie voll jede Spur ist" },
    vehicles: { label: "Fahrzeuge", help: "Eine feste Anzahl, anstelle der Dichte" },
    p: { label: "Trödelfaktor", help: "Grundloses Bremsen" },
    trucks: { label: "Lkw-Anteil", help: "Von allen Fahrzeugen" },
    length: { label: "Länge des Rings", help: "Eine Änderung startet die Straße neu" },
    lanes: { label: "Spuren", help: "Eine Änderung startet die Straße neu" },
    vmax: { label: "Höchsttempo Autos", help: "Gerundet auf ganze Zellen pro Schritt" },
    truck_vmax: { label: "Höchsttempo Lkw", help: "Nie über dem der Autos" },
    single_truck: { label: "Einzelner Lkw", help: "Genau ein Lkw, der rechts bleibt" },
    p0: { label: "Träges Anfahren", help: "Der Trödelfaktor im Stand" },
    p_change: { label: "Wechselquote", help: "Wie oft ein möglicher Spurwechsel genutzt wird" },
    anticipation_steps: {
      label: "Dauer der Vorausschau",
      help: "Wie lange nach einem Spurwechsel vorausgeschaut wird",
    },
    order: {
      label: "Reihenfolge",
      help: "a wechselt nach links, b bewegt die rechte Spur, c wechselt nach rechts, d bewegt die linke",
    },
    forward: { label: "Wechsel nach vorn", help: "Beim Spurwechsel geht es zugleich vorwärts" },
    start: { label: "Am Anfang", help: "Wie die Fahrzeuge beginnen. Eine Änderung startet die Straße neu" },
    truck_ban: {
      label: "Lkw-Überholverbot",
      help: "Lkw dürfen nicht überholen und fahren nach rechts, sobald es geht",
    },
    to_left: { label: "Regel nach links", help: "Wann nach links gewechselt wird" },
    to_right: { label: "Regel nach rechts", help: "Wann nach rechts gewechselt wird" },
    motion: { label: "Gefahren wird", help: "Wie Fahrzeuge einander unter einer eigenen Regel folgen" },
    closure: { label: "Baustelle", help: "Gesperrte Stücke einer Spur" },
    limit: { label: "Tempolimit", help: "Strecken mit geringerem Höchsttempo" },
    hill: { label: "Berg", help: "Strecken, die Lkw bremsen" },
    light: { label: "Ampel", help: "Ampeln, die alle Spuren anhalten" },
    detector: { label: "Zähler", help: "Stellen, an denen Fahrzeuge gezählt werden" },
    seed: { label: "Startwert", help: "Derselbe Startwert des Zufalls ergibt denselben Lauf" },
    unset: { p0: "aus", vehicles: "–" },
    title: "Verkehr",
    more: "Mehr",
  },
  starts: { random: "stehend, zufällig", uniform: "gleichmäßig", jam: "in einem Stau" },

  families: {
    main: "Wichtigste Fahrregeln",
    variant: "Varianten",
    other_study: "Aus anderen Studien",
    written: "Eigene",
  },
  rules: {
    symmetric: {
      name: "Beidseitig überholen",
      paper: "symmetrisch",
      drivers: "Überholt wird beidseitig, aber nur in große Lücken.",
    },
    asymmetric: {
      name: "Rechts fahren",
      paper: "asymmetrisch",
      drivers: "Zum Überholen nach links, dann gleich wieder zurück.",
    },
    sequential: {
      name: "Dicht folgen",
      paper: "sequenziell",
      drivers: "Alle reagieren sofort, also reichen kleine Lücken.",
    },
    anticipation: {
      name: "Vorausschauen",
      paper: "Antizipation",
      drivers: "Alle rechnen mit den anderen und nutzen kleine Lücken.",
    },
    none: {
      name: "Spur halten",
      paper: "keine Spurwechsel",
      drivers: "Alle bleiben auf ihrer Spur, egal was passiert.",
    },
    "asymmetric-literal": {
      name: "Rechts, wenn freier",
      paper: "asymmetrisch, wie gedruckt",
      drivers: "Zurück nach rechts geht es nur, wenn dort mehr Platz ist.",
    },
    "lane-sequential": {
      name: "Spuren im Wechsel",
      paper: "spursequenziell",
      drivers: "Überholt wird beidseitig, die Spuren fahren nacheinander.",
    },
    "temporary-anticipation": {
      name: "Kurz vorausschauen",
      paper: "zeitweise Antizipation",
      drivers: "Alle nutzen kleine Lücken und schauen nur kurz danach voraus.",
    },
    rickert: {
      name: "Überholen für Tempo",
      paper: "Rickert",
      drivers: "Gewechselt wird, wenn es drüben schneller geht.",
    },
    "rickert-asymmetric": {
      name: "Immer zurück nach rechts",
      paper: "Rickert, asymmetrisch",
      drivers: "Überholen für Tempo, und zurück, sobald Platz ist.",
    },
    "lane-inversion": {
      name: "Nie rechts überholen",
      paper: "Spurinversion",
      drivers: "Wer Langsame sieht, egal auf welcher Spur, fährt links.",
    },
    custom: { name: "Meine Regel", paper: "geschrieben", drivers: "Alle folgen einer geschriebenen Regel." },
  },

  quantities: {
    flow: "Fluss",
    flow_left: "Fluss links",
    flow_right: "Fluss rechts",
    lane_changes: "Spurwechsel",
    ping_pong: "Sofortige Rückwechsel",
    left_share: "Fahrzeuge links",
    right_share: "Fahrzeuge rechts",
    truck_left_share: "Lkw links",
    speed: "Tempo",
    car_speed: "Tempo der Autos",
    truck_speed: "Tempo der Lkw",
    standing_share: "Im Stillstand",
    overtaking: "Wechsel mit Platzgewinn",
    car_passes_truck: "Auto überholt Lkw",
    plugs: "Pfropfen",
    held_share: "Autos im Pulk",
    largest_platoon: "Längste Schlange",
    gap_mean: "Mittlere Lücke",
    gap_variance: "Varianz der Lücken",
    mean_wait: "Wartezeit hinter Lkw",
    speed_loss: "Verlust durch Lkw",
    flow_lost: "Flussverlust durch Lkw",
    speed_without_trucks: "Tempo ohne Lkw",
    cut_ins: "Drängler",
    detector_flow: "Fluss an einem Zähler",
    density: "Dichte",
    offset: "Abstand vom Lkw",
    wait: "Wartezeit",
    wait_share: "Anteil der Wartezeiten",
    cell: "Ort",
    lane: "Spur",
    lane_use: "Nutzung einer Spur",
    warmup: "Vorlauf",
    steps: "Messschritte",
    repeats: "Läufe",
    standard_error: "Standardfehler",
  },
  symbols: { density: "ρ", flow: "J" },

  time: {
    group: "Zeit",
    play: "Weiter",
    pause: "Pause",
    reset: "Neustart",
    step: "Schritt",
    back: "Zurück",
    newSeed: "Neuer Startwert",
    speed: "Abspieltempo",
    times: (factor) => (factor === 1 ? "Echtzeit" : `${factor.toLocaleString(locale)}× Echtzeit`),
    fastest: "maximal",
    timeline: "Zeitleiste",
    rewind: "Zeit",
    formed: (time) => `Zu ${time}, als ein Pfropfen entstand`,
    dissolved: (time) => `Zu ${time}, als sich ein Pfropfen löste`,
    eventKey: { formed: "Pfropfen entsteht", dissolved: "löst sich auf" },
    skipAhead: "Vorspulen",
  },

  readouts: {
    averages: "Mittel über die zweite Hälfte der Zeit seit der letzten Änderung",
    average: "Aktuelles Mittel",
    now: "Gerade jetzt",
    settling: { drifting: "noch nicht stabil", too_few_runs: "nur dieser Lauf", settled: "stabil" },
    settlingHelp: {
      drifting: "Die Straße pendelt sich noch ein, die Werte werden sich also ändern.",
      too_few_runs:
        "Das gilt für diesen Lauf. Pfropfen und Staus halten so lange, dass ein anderer Startwert anderes ergeben kann.",
      settled: "Die Straße hat sich eingependelt. Die Fehler sind ein Standardfehler.",
    },
    vehicles: "Fahrzeuge",
    time: "Zeit",
    trucks: "Lkw",
    oldestPlug: "Ältester Pfropfen",
    meanLife: (ended) => `Ø Dauer (${ended} Pfropfen)`,
    longestLife: "Längste Pfropfendauer",
  },

  story: {
    empty: () => "Die Straße ist leer. Erhöhe die Dichte, dann kommen Fahrzeuge.",
    starting: (hasTrucks) => `Die Fahrzeuge fahren aus dem Stand los.${hasTrucks ? " Achte auf die orangen Lkw." : ""}`,
    onlyTrucks: () => "Es gibt nur Lkw, also wird niemand aufgehalten. Senke den Lkw-Anteil, dann kommen Autos.",
    free: () => "Ohne langsame Lkw fahren die Autos frei. Füge mit dem Lkw-Anteil ein paar hinzu.",
    jams: () => "Staus kommen und gehen ganz ohne Lkw: Trödeln genügt. Senke die Dichte, und sie verschwinden.",
    full: (speed, hasTrucks, isRounded) =>
      `Die Straße ist einfach voll: Das Gedränge${hasTrucks ? ", nicht die Lkw," : ""} hält die Autos bei ${roughly(speed, isRounded)}. Senke die Dichte.`,
    dawdling: () => "Alle trödeln so sehr, dass kaum wieder anfährt, wer einmal steht. Senke den Trödelfaktor.",
    slowStart: () => "Wer steht, fährt nur träge an, also bleibt ein Stau. Senke „Träges Anfahren“ unter Mehr.",
    mostlyCrowd: () => "Die Staus kommen vom Gedränge, die Lkw tun wenig dazu. Senke die Dichte.",
    closing: () =>
      "Auf diesem Ring holen Autos langsame orange Lkw ein. Sieh zu, was passiert, wenn Lkw gleichauf fahren.",
    passing: () => "Die Autos kommen fast ohne Verlust an den Lkw vorbei. Erhöhe die Dichte: Wann geht das nicht mehr?",
    queue: () => "Hinter einem Lkw bildet sich eine Schlange. Klick ein Auto an und frag, warum es nicht überholt.",
    longQueue: (count, isRounded) =>
      `Eine Schlange von ${about(count, isRounded)} zwängt sich an einem Lkw vorbei. Klick ein Auto an und frag, was es aufhält.`,
    oneLane: (count, isRounded, loss) =>
      `Niemand kann überholen, so hält ein Lkw ${about(count, isRounded)} auf. ${carsLose(loss, isRounded)} Klick den Lkw an und entferne ihn.`,
    plug: (count, isRounded, loss, lanes) =>
      `${lanes > 2 ? "Lkw sperren alle" : "Zwei Lkw sperren beide"} Spuren und halten ${about(count, isRounded)} auf. ${carsLose(loss, isRounded)} Befreie sie: ${DRAG_ONE}`,
    leakyPlug: (count, isRounded, loss) =>
      `Nur wenige kommen zwischen den Lkw durch, ${about(count, isRounded)} warten. ${carsLose(loss, isRounded)} ${DRAG_ONE}`,
    jamPlug: (count, isRounded, loss, lanes) =>
      `Hinter einem Lkw stauen sich ${about(count, isRounded)} auf ${lanes > 2 ? "allen" : "beiden"} Spuren. ${carsLose(loss, isRounded)} Hilft eine andere Fahrregel?`,
    bottleneck: {
      closure: (vehicles) =>
        `Die Baustelle ist der Engpass, ${vehicles} warten davor. Kommen bei höherer Dichte mehr durch?`,
      limit: (vehicles) =>
        `Das Tempolimit ist der Engpass, ${vehicles} warten davor. Wie hoch muss es sein, damit die Schlange verschwindet?`,
      hill: (vehicles) => `Lkw kriechen den Berg hinauf, ${vehicles} warten dort. Hilft ein Überholverbot?`,
      light: (vehicles) => `Die Ampel hält ${vehicles} auf. Wie lange muss sie grün sein, damit alle durchkommen?`,
      breakdown: (vehicles) =>
        `Ein Fahrzeug hat eine Panne, ${vehicles} warten dahinter. Klick es an, um es freizugeben.`,
    },
    vehicles: (count, isRounded) => roughly(`${count} Fahrzeuge`, isRounded),
    bannedPlug: () =>
      "Auch mit Verbot braucht ein Lkw rechts eine Lücke, und dieser Pfropfen lässt bisher keine. Ein Neustart zeigt das Verbot von Anfang an.",
    plugElsewhere: (count, isRounded) =>
      `Lkw sperren die Straße und halten ${about(count, isRounded)} auf. Klick sie auf dem Ring an.`,
    dissolving: () =>
      "Der Pfropfen hat sich gelöst, und Autos verlassen die Schlange. Sieh zu, wie sie schneller werden.",
    freed: (speed, gain, isRounded, hasQueue) =>
      `Du hast die Autos befreit: Sie ${hasQueue ? "ziehen vorbei und " : ""}fahren ${roughly(speed, isRounded)}, ${gain} mehr. Schaffen sie es allein? Wähle „Vorausschauen“, dann „Neustart“.`,
    cured: (speed, gain, isRounded) =>
      `Deine Änderung hat die Autos befreit: Sie fahren ${roughly(speed, isRounded)}, ${gain} mehr. Klappt das auch bei höherer Dichte?`,
  },

  closeUp: {
    name: "Nahansicht",
    canSelect: "Nahansicht. Pfeiltasten wählen ein Fahrzeug, mit Umschalt versetzen sie es.",
    canPan: "Nahansicht. Pfeiltasten schauen zurück und voraus.",
    describe: (count, trucks) => `Ein Stück einer Straße mit ${cars(count)} und ${trucks} Lkw.`,
    describeQueues: (plugs, queue) =>
      `${plugs} Pfropfen. ${queue > 0 ? `Die längste Schlange hat ${cars(queue)}.` : "Es gibt keine Schlange."}`,
    plug: {
      two_trucks: "Pfropfen: Zwei Lkw sperren beide Spuren",
      jam_alongside: "Pfropfen: Beide Spuren stauen an einem Lkw",
    },
    widePlug: {
      two_trucks: "Pfropfen: Lkw sperren alle Spuren",
      jam_alongside: "Pfropfen: Alle Spuren stauen an einem Lkw",
    },
    shortPlug: { two_trucks: "Pfropfen", jam_alongside: "Pfropfen an einem Lkw" },
    queue: (count) => `Schlange aus ${cars(count)}`,
    leakingQueue: (count) => `${cars(count)} ziehen vorbei`,
    gap: (needs, has, isBehind) => `braucht ${isBehind ? "hinten" : "vorn"} ${needs}, hat ${has}`,
    ownGap: (needs, has) => `will vorn ${needs}, hat ${has}`,
    gapTaken: "nebenan kein Platz",
    legend: {
      truck: "Lkw",
      standing: "Autos, von stehend",
      fast: (speed) => `bis ${speed}`,
      queue: "Schlange",
      direction: "Fahrtrichtung →",
    },
    ask: "Fahrer fragen",
    backToPlug: "Zu den Lkw",
  },

  ring: {
    title: "Die ganze Straße",
    caption: (length) => `Ring von ${length}. Rahmen: Nahansicht.`,
    describe: "Die ganze Straße als Ring. Ein Klick bewegt die Nahansicht dorthin.",
    carsNow: "Autos jetzt",
    lost: (share) => `−${share} durch Lkw`,
    without: (speed) => `${speed} ohne sie`,
    crowd: "gebremst vom Gedränge",
    dawdling: "gebremst vom Trödeln",
    slowStart: "träges Anfahren",
    bottleneck: "gebremst vom Engpass",
  },

  spaceTime: {
    title: "Wo alle waren",
    caption: "Der Ring aufgeschnitten, die Zeit läuft abwärts.",
    titleAndCaption: "Wo alle waren: Ring aufgeschnitten, Zeit nach unten.",
    describe: "Ein Weg-Zeit-Diagramm: der Ring von links nach rechts aufgeschnitten, die Zeit läuft abwärts.",
    position: (unit) => `Ort (${unit}) →`,
    fromTruck: (unit) => `vom Lkw (${unit})`,
    truck: "ein Lkw in Fahrt",
    stillTruck: "der Lkw",
    jam: "dieser Streifen: Ein Stau kriecht zurück",
    shortJam: "Ein Stau kriecht zurück",
    filling: "Jede Sekunde kommt eine Zeile dazu.",
    key: { fast: "schnell", slow: "langsam", empty: "leer" },
    where: (time, place) => `Zur Zeit ${time}, am Ort ${place}:`,
    vehicle: (isTruck, speed, isQueued) =>
      `${isTruck ? "ein Lkw" : "ein Auto"} ${speed ? `mit ${speed}` : "im Stillstand"}${isQueued && !isTruck ? ", in einer Schlange" : ""}`,
    nobody: "leere Straße",
  },

  more: {
    tabs: { road: "Straße", pictures: "Bilder", numbers: "Zahlen" },
    tabsName: "Teil des Bereichs",
    addCar: "Auto hinzufügen",
    addTruck: "Lkw hinzufügen",
    chart: "Diagramm",
    charts: { diagram: "Fundamentaldiagramm", profile: "Dichte um einen Lkw", waits: "Wartezeiten" },
    yAxis: "Senkrechte Achse",
    fullRange: "Bis zur vollen Straße",
    shownLanes: "Spuren im Rückblick",
    lanes: { all: "alle Spuren", left: "linke Spur", right: "rechte Spur" },
    pointOfView: "Rückblick gesehen",
    viewpoints: { road: "vom Straßenrand", truck: "von einem Lkw" },
    zoomIn: "Vergrößern",
    zoomOut: "Verkleinern",
    followPlug: "Dem größten Pfropfen folgen",
  },

  things: {
    open: "Straße ändern",
    done: "Fertig",
    ban: "Überholverbot",
    names: { closure: "Baustelle", limit: "Limit", hill: "Berg", light: "Ampel", detector: "Zähler" },
    add: "Auf die Nahansicht oder den Ring ziehen, oder per Klick ins Bild setzen",
    invitation:
      "Zieh eine Baustelle, ein Limit, einen Berg, eine Ampel oder einen Zähler auf die Nahansicht oder den Ring.",
    list: "Objekte auf der Straße",
    choose: (count) => `${count} auf der Straße …`,
    at: (name, place) => `${name} bei ${place}`,
    lane: (lane, lanes) => `${LANES[lanes - 1]?.[lane] ?? `${lane + 1}.`} Spur`,
    labels: {
      closure: "Baustelle",
      limit: (speed) => `Limit ${speed}`,
      hill: (speed) => `Berg: Lkw fahren ${speed}`,
      light: "Ampel",
      detector: "Zähler",
    },
    effects: {
      closure: "Ein Stück einer Spur ist gesperrt. Zieh es zum Verschieben, die Enden zum Dehnen.",
      limit: "Hier fährt niemand schneller. Zieh die Strecke zum Verschieben, die Enden zum Dehnen.",
      hill: "Hier werden Lkw langsamer, Autos nicht. Zieh die Strecke zum Verschieben, die Enden zum Dehnen.",
      light: "Bei Rot hält sie alle Spuren an. Zieh sie zum Verschieben.",
      detector: "Er zählt, was vorbeifährt. Jede Minute ist ein Kreuz im Diagramm.",
    },
    region: "Gewähltes Objekt",
    place: "Ort",
    length: "Länge",
    closedLane: "Gesperrt",
    speed: { limit: "Tempolimit", hill: "Tempo der Lkw" },
    green: "Grün",
    red: "Rot",
    remove: "Entfernen",
    clear: "Auswahl aufheben",
    none: "keine",
    openRoad: "freie Straße",
    banned: (isBanned) => (isBanned ? "Überholverbot" : "kein Verbot"),
  },

  detector: {
    counts: "Fahrzeuge je Minute",
    speeds: (unit) => `Ihr Tempo (${unit})`,
    minutes: "Minute",
    waiting: "Die erste Minute wird gezählt.",
    lastMinute: (lane, count, trucks) => `${lane}: ${cars(count)}, ${trucks} Lkw`,
    describe: (title, latest) => `${title}, nach Spur. In der letzten Minute: ${latest.join(", ")}.`,
    caption: "Kreuze: Minuten eines Zählers. Punkt: dieser Lauf.",
    file: "Minuten der Zähler",
  },

  driver: {
    region: "Gewähltes Fahrzeug",
    title: (isTruck, speed) => `${isTruck ? "Lkw" : "Auto"} mit ${speed}`,
    behind: "Das Fahrzeug dahinter wählen",
    ahead: "Das Fahrzeug davor wählen",
    clear: "Auswahl aufheben",
    reasons: "Die Antworten vom Steuer",
    pauseToAsk: "Die Gründe ändern sich jede Sekunde.",
    pause: "Anhalten und fragen",
    oneLane: "Ich kann nicht überholen: Die Straße hat nur eine Spur.",
    changes: (toLeft) => `Ich wechsle gleich nach ${side(toLeft)}.`,
    stuck: (toLeft) => `Ich will nach ${side(toLeft)}, kann aber nicht.`,
    content: "Ich bleibe auf meiner Spur.",
    decidesLater: "Ich entscheide, nachdem andere gefahren sind. Die Nahansicht zeigt diesen Moment.",
    yes: "Ja.",
    no: "Nein.",
    questions: {
      want: "Will ich wechseln?",
      better: "Ist es dort besser?",
      safe: "Ist es sicher?",
      allowed: "Darf ich gerade?",
    },
    unasked: {
      want: "Ich fahre nach rechts zurück, sobald es geht.",
      better: "Mehr verlange ich nicht.",
      safe: "Neben mir ist niemand.",
      allowed: "",
    },
    answers: {
      hindered: {
        yes: ({ has, isNone }) =>
          isNone ? "Ich hänge direkt hinter jemandem." : `Vorn habe ich nur ${has} frei, das bremst mich.`,
        no: ({ has, isNone }) =>
          isNone ? "Das Fahrzeug vor mir ist schnell genug." : `Vorn habe ich ${has} frei, das reicht.`,
      },
      slower_leader: {
        yes: ({ has }) => `Ich laufe auf ein Fahrzeug mit ${has} auf.`,
        no: () => "Das Fahrzeug vor mir ist nicht langsamer als ich.",
      },
      more_room: {
        yes: ({ has, bound }) => `Die andere Spur hat vorn ${has} frei, meine ${bound}.`,
        no: ({ has, needs, isBeside }) =>
          isBeside ? BESIDE : `Besser wäre sie mit ${needs} Platz, sie hat aber ${has}.`,
      },
      enough_room: {
        yes: ({ has }) => `Sie hat vorn ${has} frei, genug für mein Tempo.`,
        no: ({ has, needs, isBeside }) => (isBeside ? BESIDE : `Ich bräuchte vorn ${needs}, sie hat ${has}.`),
      },
      faster_other: {
        yes: ({ has }) => `Das Fahrzeug dort vorn fährt ${has}, schneller als ich.`,
        no: () => "Diese Spur ist nicht schneller.",
      },
      alongside_free: { yes: () => "Neben mir ist niemand.", no: () => BESIDE },
      room_behind: {
        yes: ({ has, needs }) => `Hinten habe ich dort ${has} frei und brauche ${needs}.`,
        no: ({ has, needs }) => `Ich würde jemanden schneiden: Hinten brauche ich ${needs} und habe ${has}.`,
      },
      may_leave: { yes: silent, no: () => "Ich muss auf dieser Spur bleiben." },
      written_rule: { yes: silent, no: silent },
      ban_sends_right: { yes: () => "Das Überholverbot schickt mich nach rechts.", no: silent },
      alongside_open: { yes: silent, no: () => CLOSED },
      not_banned: { yes: silent, no: () => "Lkw dürfen hier nicht überholen." },
      not_broken: { yes: silent, no: () => "Ich habe eine Panne." },
      uncontested: {
        yes: silent,
        no: () => "Von der anderen Seite will jemand denselben Platz, also bleiben wir beide.",
      },
      luck: { yes: silent, no: () => "Zufällig lasse ich diese Gelegenheit aus." },
      even_step: { yes: silent, no: () => "Nach links geht es nur in geraden Sekunden." },
      odd_step: { yes: silent, no: () => "Nach rechts geht es nur in ungeraden Sekunden." },
      in_sight: slowInSight,
      other_in_sight: slowInSight,
      not_faster: slowInSight,
      other_not_faster: slowInSight,
      clear: allClear,
      other_clear: allClear,
      pulling_away: allClear,
      other_pulling_away: allClear,
    },
    closures: {
      ahead: "Meine Spur ist vorn gesperrt.",
      alongside: CLOSED,
      behind: ({ has, needs }) => `Die Baustelle ist gerade erst zu Ende: Hinten brauche ich ${needs} und habe ${has}.`,
    },
    passedOver: (isToss) =>
      `Die andere Seite ginge auch${isToss ? " und hat ebenso viel Platz. Ich habe eine Münze geworfen" : ", hat aber vorn weniger Platz"}.`,
    broken: "Ich habe eine Panne und stehe hier, bis du mich freigibst.",
    working: "Genaue Rechnung",
    workingUnits: "In den Einheiten des Modells: Lücken in Zellen, Tempo in Zellen pro Schritt.",
    met: "Erfüllt: ",
    unmet: "Nicht erfüllt: ",
    allOf: "alles davon",
    oneOf: "eines davon",
    subjects: {
      hindered: "Lücke vorn",
      in_sight: "Lücke vorn",
      clear: "Lücke vorn",
      more_room: "Lücke auf der anderen Spur",
      enough_room: "Lücke auf der anderen Spur",
      other_in_sight: "Lücke auf der anderen Spur",
      other_clear: "Lücke auf der anderen Spur",
      room_behind: "Lücke hinten auf der anderen Spur",
      slower_leader: "Tempo vorn",
      not_faster: "Tempo vorn",
      pulling_away: "Tempo vorn",
      faster_other: "Tempo auf der anderen Spur",
      other_not_faster: "Tempo auf der anderen Spur",
      other_pulling_away: "Tempo auf der anderen Spur",
      luck: "Zufallswert",
      written_rule: "die geschriebene Regel gilt",
      ban_sends_right: "das Verbot schickt es nach rechts",
      alongside_open: "die Zelle nebenan ist offen",
      not_banned: "kein Verbot hält es",
      not_broken: "es hat keine Panne",
      uncontested: "niemand sonst wählt diese Zelle",
      alongside_free: "die Zelle nebenan ist leer",
      may_leave: "es darf seine Spur verlassen",
      even_step: "der Schritt ist gerade",
      odd_step: "der Schritt ist ungerade",
    },
    relations: { below: "<", at_most: "≤", at_least: "≥", above: ">" },
    test: (subject, relation, bound, value) => `${subject} ${relation} ${bound}? Wert: ${value}.`,
    noGap: "keine, nebenan fährt jemand",
    slowMotion: "Zeitlupe",
    next: "Weiter",
    previous: "Zurück",
    finish: "Sekunde beenden",
    parts: {
      change_lanes: "Spur wechseln",
      accelerate: "Beschleunigen",
      brake: "Bremsen",
      dawdle: "Trödeln",
      move: "Fahren",
      earlier_vehicles: "Frühere Fahrzeuge",
      later_vehicles: "Spätere Fahrzeuge",
    },
    ofLane: (part, isLeft) => `${part} (${isLeft ? "linke" : "rechte"} Spur)`,
    effects: {
      notItsTurn: "Es ist nicht an der Reihe.",
      lane: (hasChanged, toLeft) => (hasChanged ? `Es wechselt nach ${side(toLeft)}.` : "Es bleibt auf seiner Spur."),
      accelerate: (from, to) =>
        from === to ? `Es fährt sein Höchsttempo von ${to}.` : `Es beschleunigt von ${from} auf ${to}.`,
      brake: (from, to) =>
        from === to ? `Es hat Platz für ${to}.` : `Ihm fehlt Platz, es bremst von ${from} auf ${to}.`,
      dawdle: (from, to) =>
        from === to ? `Der Zufall lässt es bei ${to}.` : `Zufällig fällt es von ${from} auf ${to}.`,
      move: (distance) => `Es fährt ${distance}.`,
      earlier_vehicles: (count) => `Es wartet: Erst fahren ${count} andere, einzeln, von vorn nach hinten.`,
      later_vehicles: (count) => `Die übrigen ${count} sind an der Reihe.`,
    },
    stop: "Stopp",
    breakDown: "Panne",
    release: "Freigeben",
    makeTruck: "Als Lkw",
    makeCar: "Als Auto",
    remove: "Entfernen",
    follow: "Folgen",
  },

  drive: {
    start: "Fahren",
    title: (speed) => `Du fährst ${speed}`,
    end: "Das Steuer loslassen",
    left: "Links",
    right: "Rechts",
    brake: "Zum Bremsen halten",
    keys: "↑ und ↓ lenken, ← bremst. Du beschleunigst von selbst und kannst keinen Unfall bauen.",
    blocked: "Neben dir war jemand. Versuch es wieder, wenn Platz ist.",
    thisLap: "Diese Runde",
    lapProgress: "Fortschritt der Runde",
    lastLap: "Letzte Runde",
    bestLap: "Beste Runde",
    freeLap: "Ohne Lkw",
  },

  editor: {
    empty: "Tippe eine Regel, etwa gap < hope and gap_other > gap.",
    sameAsLeft: "wie nach links",
    suggestions: "Vorschläge",
    use: (word) => `${word} nehmen`,
    keepsRunning: "Die letzte gültige Regel läuft weiter.",
    idle: "Lücken zählen leere Zellen, Tempo Zellen pro Sekunde.",
    inLink: (name, character, flaw) => `${name}, bei Zeichen ${character}: ${flaw}`,
    flaw(flaw, found) {
      switch (flaw.type) {
        case "too_long":
          return `Eine Regel darf höchstens ${flaw.most} Zeichen haben.`;
        case "too_deep":
          return `Eine Regel darf höchstens ${flaw.most} Ebenen tief sein.`;
        case "unknown_word":
          return `„${found}“ ist kein bekanntes Wort. Am nächsten liegt ${flaw.nearest}.`;
        case "not_whole":
          return found.length < 19
            ? `„${found}“ muss eine ganze Zahl sein.`
            : `Eine Zahl darf höchstens ${flaw.most} sein.`;
        case "bad_call":
          return flaw.function === "chance"
            ? "chance nimmt eine Zahl von 0 bis 1, wie in chance(0.3)."
            : `${flaw.function} nimmt zwei oder mehr Zahlen, wie in ${flaw.function}(v, 3).`;
        default:
          return {
            empty: "Die Regel ist leer. Soll nie gewechselt werden, schreib false.",
            stray: `„${found}“ bedeutet in einer Regel nichts.`,
            unfinished: `Nach „${found}“ muss etwas folgen.`,
            missing_value: `Vor „${found}“ fehlt eine Zahl oder Bedingung.`,
            missing_join: `Vor „${found}“ fehlt ein Zeichen, „and“ oder „or“.`,
            unclosed: "Diese Klammer wird nie geschlossen.",
            unopened: "Diese Klammer wurde nie geöffnet.",
            two_comparisons: "Zwischen zwei Vergleiche gehört ein „and“.",
            no_truth: `„${found}“ ist eine Zahl. Vergleiche sie mit einer anderen, wie in gap < 3.`,
            no_number: `„${found}“ ist eine Bedingung, hier muss aber eine Zahl stehen.`,
          }[flaw.type];
      }
    },
    help: {
      v: "mein Tempo, in Zellen pro Sekunde",
      hope: "mein Wunschtempo: eins mehr, bis zu meinem Höchsttempo",
      gap: "die leeren Zellen vor mir auf meiner Spur",
      v_same: "das Tempo des Fahrzeugs vor mir auf meiner Spur",
      gap_other: "die leeren Zellen vorn auf der anderen Spur",
      v_other: "das Tempo des Fahrzeugs vorn auf der anderen Spur",
      gap_back: "die leeren Zellen hinten auf der anderen Spur",
      v_back: "das Tempo des Fahrzeugs hinten auf der anderen Spur",
      vmax: "das Höchsttempo der Autos",
      lane: "meine Spur: 0 ist die rechte",
      step: "die Sekunden seit dem Start",
      truck: "ich bin ein Lkw",
      truck_ahead: "das nächste Fahrzeug auf meiner Spur ist ein Lkw, egal wie weit weg",
      even_step: "die Sekunde ist gerade",
      true: "immer",
      false: "nie",
      chance: "chance(0.3) gilt zufällig, in 3 von 10 Fällen",
      min: "min(a, b) ist die kleinere Zahl",
      max: "max(a, b) ist die größere Zahl",
      not: "das Gegenteil der Bedingung danach",
      and: "beide Bedingungen müssen gelten",
      or: "eine der Bedingungen genügt",
    },
  },
  conditions: {
    known: {
      "gap < hope": "Ich werde gebremst",
      "gap_other > gap": "Drüben ist vorn mehr Platz",
      "gap_other >= v": "Drüben kann ich mein Tempo halten",
      "gap_other >= hope": "Drüben kann ich beschleunigen",
      "gap_back >= vmax": "Hinten ist Platz für jedes Auto",
      "gap_back >= v_back": "Wer hinten kommt, hat Platz für sein Tempo",
      "not truck": "Ich bin ein Auto",
      truck: "Ich bin ein Lkw",
      truck_ahead: "Vor mir fährt ein Lkw",
      "v_other > v_same": "Die andere Spur ist schneller",
    },
    numbers: {
      v: "mein Tempo",
      hope: "mein Wunschtempo",
      gap: "meine Lücke",
      v_same: "das Tempo vorn",
      gap_other: "die Lücke drüben",
      v_other: "das Tempo drüben",
      gap_back: "die Lücke hinten",
      v_back: "das Tempo hinten",
      vmax: "das Höchsttempo",
      lane: "meine Spur",
      step: "die Zeit",
    },
    comparisons: {
      "<": "ist kleiner als",
      "<=": "ist höchstens",
      "==": "ist",
      "!=": "ist nicht",
      ">=": "ist mindestens",
      ">": "ist größer als",
    },
    chance: (share) => `Zufällig, in ${share} der Fälle`,
    not: "Nicht so:",
    all: "Alles davon:",
    any: "Mindestens eines davon:",
    add: "Bedingung hinzufügen …",
    lower: (condition) => `Die Zahl in ${condition} senken`,
    raise: (condition) => `Die Zahl in ${condition} erhöhen`,
    sides: (left, right) => `jetzt ${left} gegen ${right}`,
    asks: (toLeft) => `Meine Regel für den Wechsel nach ${side(toLeft)}:`,
  },
  workshop: {
    tasks: "Aufgaben",
    write: "Schreiben",
    rank: "Rangliste",
    challenges: "Aufgaben",
    startFrom: "Beginnen mit …",
    myDraft: "Mein letzter Entwurf",
    bold: "Nie zurückschauen (Beispiel)",
    either: "Ich wechsle die Spur, wenn gilt:",
    left: "Nach links, wenn gilt:",
    right: "Nach rechts, wenn gilt:",
    split: "Eigene Regel nach rechts",
    asText: "Dasselbe als Text",
    allWords: "Alle Wörter",
    edit: "Bearbeiten",
    surroundings: "Der Blick vom Steuer",
    surroundingsText: "Ein Auto zwischen den Fahrzeugen vorn auf beiden Spuren und dem hinten auf der anderen Spur.",
    me: "ich",
    score: "Taugt sie etwas?",
    method: "Tempo der Autos über Stunden, ± ein Standardfehler.",
    measuring: "Deine Regel wird auf Dauer erprobt …",
    noCars:
      "Hier fahren keine Autos, mit denen sich eine Regel erproben ließe. Erhöhe die Dichte oder senke den Lkw-Anteil.",
    verdict: (speed, change, isFaster, rival) =>
      `Deine Autos fahren ${speed}: ${change ? `${change} ${isFaster ? "mehr" : "weniger"} als mit` : "kein klarer Unterschied zu"} „${rival}“.`,
    price: (cutIns) => `Der Preis ist Drängeln: ${cutIns} und Fahrzeug.`,
    polite: "Niemand drängelt.",
    invitation: "Schalte eine Bedingung ab oder füge eine hinzu. Geht es besser?",
    easyRoad: "Mit Überholen kosten Lkw hier wenig.",
    harderRoad: "Vollere Straße",
  },
  ranking: {
    title: "Alle Fahrregeln auf dieser Straße",
    method: "Mittel über Stunden, ± ein Standardfehler. Eine Spanne von Plätzen heißt: zu knapp zum Entscheiden.",
    early: "Eine erste Rangliste aus kurzen Läufen. Die Plätze können sich noch ändern.",
    cutIn: "Drängler scheren so knapp ein, dass der Hintermann um zwei Tempostufen oder mehr bremst.",
    place: "Platz",
    tie: "gleich",
    sort: (column) => `Ordnen nach: ${column}`,
    measuring: "Alle Fahrregeln werden auf dieser Straße erprobt …",
    winner: (name, speed, loss) =>
      `„${name}“ kommt am besten zurecht: Die Autos fahren ${speed} und verlieren ${loss} Tempo durch Lkw.`,
    winners: (names, speed) =>
      names.length > 3
        ? `Keine Fahrregel ist klar die beste: ${names.length} teilen sich Platz 1, mit etwa ${speed}.`
        : `${new Intl.ListFormat(locale).format(names.map((name) => `„${name}“`))} teilen sich Platz 1, mit etwa ${speed}.`,
    yours: (places, all) => `Deine Regel liegt auf Platz ${places} von ${all}.`,
    boldness: "Der Preis der Kühnheit",
    boldnessCaption: "Oben ist schneller. Weiter rechts wird öfter gedrängelt.",
    point: (name, speed, cutIns) => `${name}: ${speed}, Drängler ${cutIns}.`,
    map: (name) => `Wo Lkw schaden: ${name}`,
    mapCaption: "Tempoverlust der Autos in Prozent. Ein Klick öffnet die Straße. Umrandet: deiner am nächsten.",
    mapName: "Karte des Verlusts durch Lkw. Pfeiltasten lesen sie, Enter öffnet die Straße.",
    square: (density, trucks) => `${density}, ${trucks} Lkw`,
    loses: (loss) => carsLose(loss, false),
    file: "Rangliste",
    mapFile: "Karte des Verlusts",
  },
  challenges: {
    each: {
      "beat-symmetric": {
        title: "Schlag die Grundregel",
        task: "Hier wird beidseitig überholt, und Pfropfen beherrschen die Straße. Bring mehr Verkehr durch, egal wie.",
        hint: "Braucht es hinten so viel Platz? Muss man erst gebremst werden, bevor man wechselt?",
      },
      "no-cut-ins": {
        title: "Schnell und fair",
        task: "Hier gilt das Rechtsfahrgebot. Sei besser, ohne dass jemand drängelt.",
        hint: "Ein Pfropfen braucht einen Lkw auf der linken Spur. Wer sollte dorthin dürfen?",
      },
      "road-works": {
        title: "Baustelle",
        task: "Eine Baustelle sperrt die rechte Spur, alle müssen sich einfädeln. Bring möglichst viel Verkehr durch.",
        hint: "Die Baustelle wirkt wie ein stehendes Fahrzeug. Muss man warten, bis sie einen bremst? Und wie viel Platz braucht es hinten?",
      },
      "same-for-all": {
        title: "Eine Regel für alle",
        task: "Bring mehr durch als mit Rechtsfahren, ohne Drängeln und mit einer Regel, die nie nach Lkw fragt.",
        hint: "Warte nicht, bis du gebremst wirst. Und verlange hinten nur den Platz, der wirklich nötig ist.",
      },
      calm: {
        title: "Ruhige Straße",
        task: "Halte den Verkehr in Gang, ohne Drängeln und fast ohne Spurwechsel.",
        hint: "Lass nur Autos nach links, nur hinter einem Lkw und nur für eine deutlich längere Lücke. Zurück geht es nur in eine lange Lücke.",
      },
    },
    stars: (count) => `${count} von 3 Sternen`,
    goal: "Verkehr pro Spur",
    yours: "deine Regel",
    limits: {
      asks_for_trucks: () => "Kein Wort über Lkw",
      cut_ins: () => "Kein Drängeln",
      lane_changes: (most) => `Spurwechsel: höchstens ${most}`,
      stranded_trucks: (least) => `Auch Lkw kommen durch: mindestens ${least}`,
    },
    measured: (value) => `Bei dir: ${value}.`,
    letOff: "So wenig gilt als Zufall.",
    judging: "Wird bewertet …",
    breach: "Noch kein Stern: Deine Regel verletzt eine Vorgabe.",
    next: (missing, stars) =>
      `${["Noch kein Stern", "Ein Stern", "Zwei Sterne"][stars] ?? ""}. Zum nächsten fehlen ${missing}.`,
    won: "Drei Sterne. Gut gemacht!",
    method: (runs, time) =>
      `Jede Änderung wird in ${runs} neuen Läufen von ${time} bewertet. Es zählt ihr Mittel, abzüglich zweier Standardfehler für das Glück.`,
    freak: (most) => `Seltenes Drängeln, bis ${most}, wird verziehen.`,
    hint: "Ein Tipp",
    restart: "Erste Regel zurückholen",
    rank: "In die Rangliste",
    onward: "Nächste Aufgabe",
  },
  motions: { parallel: "gleichzeitig", anticipating: "vorausschauend", sequential: "dicht folgend" },

  diagram: {
    title: "Durchsatz",
    term: "Fundamentaldiagramm",
    caption: "Kurven: Mittel über Stunden. Punkt: dieser Lauf.",
    captionOfRoads: "Kurven: Mittel über Stunden. Punkte: diese Läufe.",
    shortened: (length) => `Die Kurven gelten für einen Ring von ${length}.`,
    lost: "Verlust durch Lkw",
    lostAt: (share) => `Das ist ${share} weniger als ohne Lkw.`,
    sets: "stellt die Dichte ein",
    profile: {
      title: "Rund um einen Lkw",
      caption: "Mittlere Dichte um den gewählten Lkw, sonst um den mit der längsten Schlange.",
    },
    waits: { title: "Wartezeiten", caption: "Wie lange das erste Auto hinter einem Lkw auf den Spurwechsel wartet." },
    needsTruck: "Dafür muss ein Lkw auf der Straße sein.",
  },

  chart: {
    name: (action) => `Diagramm. Pfeiltasten lesen seine Punkte.${action ? ` Enter ${action}.` : ""}`,
    click: (action) => `Ein Klick ${action}.`,
    carries: (density, flow) => `Bei ${density} schafft jede Spur ${flow}.`,
    reads: (x, across, y, up) => `${y}: ${up}. ${x}: ${across}.`,
    unsettled: "Dieser Wert ist noch nicht stabil.",
    peak: (curve, value, place) => `${curve}: Höchstwert ${value} bei ${place}.`,
    summary: (y, x, peaks) => `${y} über ${x}. ${peaks.join(" ") || "Noch keine Werte."}`,
    truckHere: "Lkw →",
    sketchKey: (cell) => `Ein Kästchen ist eine Zelle von ${cell}. Lkw sind orange. Fahrtrichtung →`,
  },
  curves: {
    trucks: (share) => `${share} Lkw`,
    oneTruck: "ein Lkw",
    noTrucks: "keine Lkw",
    allTrucks: "nur Lkw",
    if_no_trucks: "ohne Lkw",
    if_all_trucks: "nur Lkw",
    lanes: (count) => `${["eine", "zwei", "drei", "vier"][count - 1] ?? count} ${count === 1 ? "Spur" : "Spuren"}`,
    braking: (p, isSymbol) => (isSymbol ? `p = ${p}` : `${p} Trödeln`),
    start: { random: "zufälliger Start", uniform: "gleichmäßiger Start", jam: "Start als Stau" },
    waits: "Wartezeiten",
    unfinished: "unbeendet",
    trucksLane: "die Spur des Lkw",
    otherLane: "die andere Spur",
  },
  findings: {
    opening: (behind, ahead) => `${behind} hinten + 1 nebenan + ${ahead} vorn = ${behind + 1 + ahead} leere Zellen`,
    plug: (width) => `bei ${width} Zellen Abstand noch ein Pfropfen, bei ${width + 1} offen`,
    no_change: "Hier bleibt dieses Auto auf seiner Spur, wie groß die Lücke auch ist.",
    no_passing: "Hier überholt kein Auto, wie weit die Lkw auch auseinander sind.",
    no_plug: "Hier kommt bei jedem Abstand ein Auto durch.",
  },
  headings: {
    againstDensity: (quantity) => `${quantity} über Dichte`,
    flowAt: (braking) => `Fluss bei ${braking}`,
    inset: (braking) => `Nebenbild des Artikels: Fluss bei ${braking}`,
    laneUse: (trucks) => `Nutzung der Spuren, ${trucks}`,
    plain: {
      one_lane_of_cars: "Eine Spur, keine Lkw",
      left_lane_use: "Nutzung der linken Spur",
      waits: "Wartezeiten",
      mean_wait: "Mittlere Wartezeit",
      hole: "Die Lücke für einen Spurwechsel",
      widest_plug: "Der breiteste Pfropfen",
      around_a_truck: "Dichte um einen Lkw",
      behind_a_truck: "Warten hinter einem Lkw",
    },
  },

  compare: {
    road: (letter) => `Straße ${letter}`,
    rulesOf: (letter) => `Fahrregel von Straße ${letter}`,
    vary: "Eigene Werte",
    varyHint: (letter) => `Was du hier änderst, gilt nur für Straße ${letter}.`,
    release: "Wieder dem gemeinsamen Wert folgen",
    removeChip: "(entfernen)",
    remove: (letter) => `Straße ${letter} entfernen`,
    add: "Weitere Straße",
    longRun: "Auf Dauer",
    roadColumn: "Straße",
    method: "Mittel über Stunden, ± ihre Unsicherheit (ein Standardfehler).",
    early: "Erste Werte aus wenigen Läufen. Sie können sich stark ändern.",
    outdated: "Das gilt für die vorigen Einstellungen.",
    measuring: "Es wird auf Dauer gemessen …",
    soFar: (best, high, worst, low) =>
      `Die Messung läuft noch. Bisher schafft ${best} ${high} pro Spur und ${worst} ${low}.`,
    sameFlow: "Auf Dauer schaffen diese Straßen gleich viel Verkehr: Der Unterschied geht im Rauschen unter.",
    moreFlow: (best, gain, worst) =>
      `Auf Dauer schafft ${best} ${gain ? `${gain} ` : ""}mehr Verkehr pro Spur als ${worst}.`,
    tie: (other) => `Der Vorsprung vor ${other} geht im Rauschen unter.`,
    sameLoss: (loss) => `Pfropfen kommen und gehen, und überall kosten Lkw die Autos etwa ${loss} Tempo.`,
    loss: (most, high, least, low) =>
      `Pfropfen kommen und gehen: Lkw kosten die Autos auf ${most} ${high} Tempo, auf ${least} ${low}.`,
    lossDespite: (most, high, least, low) =>
      `Aber ${most} verliert auch am meisten durch Lkw: ${high} Tempo, gegenüber ${low} auf ${least}.`,
  },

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
    key: "Die Bänder zeigen einen Standardfehler. Hohle Punkte sind noch nicht stabil. Ein Klick auf einen Punkt zeigt seine Straße.",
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
    },
  },

  ownFigure: {
    title: "Deine eigene Grafik",
    caption: "Wähle, was gemessen und verändert wird, und wie lange.",
    examples: "Mit einem Beispiel beginnen …",
    each: {
      diagram: "Fundamentaldiagramme dreier Fahrregeln",
      errors: "Wie der Fehler mit der Zahl der Läufe fällt",
      lengths: "Wie das Diagramm von der Länge abhängt",
      counter: "Der Fluss an einem Zähler, eine Stunde lang",
    },
    y: "Messgröße",
    x: "x-Achse",
    by: "Eine Kurve je",
    none: "(nur eine Kurve)",
    values: "Werte",
    curveValues: "Werte der Kurven",
    listHelp: "Listen sind in Zellen und Schritten. Schreib 1;2;5 für drei Werte oder 0,1:0,5:0,1 für von:bis:Abstand.",
    errors: "Fehler auftragen",
    log: "Logarithmische Achsen",
    road: "Werte der Straße",
    chartTitle: (y, x) => `${y} über ${x}`,
    errorOf: (quantity) => `Standardfehler (${quantity})`,
    nothing: "Das hat auf diesen Straßen keinen Wert. Vielleicht fehlen Lkw oder eine zweite Spur.",
    bands: "Die Bänder zeigen einen Standardfehler, aus der Streuung der Läufe.",
    key: "Hohle Punkte sind nicht stabil: Sie brauchen mehr Vorlauf, Schritte oder Läufe.",
    table: "Tabelle",
    curve: "Kurve",
    eachRepeat: "Jeder Lauf",
    link: "Link",
    command: "Kommandozeile",
  },
  worksheet: {
    print: "Als Arbeitsblatt drucken",
    name: "Name:",
    date: "Datum:",
    predict: "Vermute.",
    run: "Probiere es.",
    seen: "Was hast du gesehen und gemessen?",
    explain: "Erkläre.",
    why: "Stimmte deine Vermutung? Warum verhält sich die Straße so?",
    found: "Mit welchem Wert ging es, und warum?",
    save: "Antworten speichern",
    file: "Meine Antworten",
    prediction: "Meine Vermutung:",
    explanation: "Meine Erklärung:",
    result: "Ergebnis:",
    seed: (seed) => `Startwert ${seed}`,
    fromTheStart: "Diese Lektion beginnen",
  },

  lessons: {
    list: "Lektion",
    unknown: (name, names) => `Es gibt keine Lektion „${name}“. Die Lektionen heißen ${names}.`,
    count: (number, all) => `Lektion ${number} von ${all}`,
    done: "abgeschlossen",
    predict: "Wähle eine Vermutung, dann geht es los.",
    predicted: (option) => `Du vermutest: ${option}`,
    right: (option) => `Du hattest recht: ${option}`,
    wrong: (option) => `Nicht ganz. Richtig ist: ${option}`,
    unusual: (option) => `Dieser Lauf war ungewöhnlich. Meist gilt: ${option} Versuch einen neuen Startwert.`,
    hurrying: (time) => `Es wird bis ${time} vorgespult, für gute Mittelwerte …`,
    runProgress: "Fortschritt des Laufs",
    skip: "Gleich zum Ergebnis",
    tryIt: "Jetzt du.",
    stillSettling: "Die Straße pendelt sich nach deiner Änderung noch ein.",
    notYet: "Noch nicht. Versuch einen anderen Wert, oder warte länger.",
    next: "Nächste Lektion",
    onToCompare: "Weiter zum Vergleich",
    less: (share) => `${share} weniger`,
    more: (share) => `${share} mehr`,
    pair: {
      closer: "Näher",
      farther: "Weiter auseinander",
      apart: (cells) => `${counted(cells, "Zelle", "Zellen")} Abstand:`,
      outcomes: { open: "offen", closed: "gesperrt", untried: "nicht probiert" },
      trying: "wird probiert …",
      tried: "Abstände zum Probieren",
      key: "Klick eine Zahl an. Bleibt die Straße gesperrt, wird sie durchgestrichen, sonst grün.",
      hint: "Immer noch gesperrt. Das Auto braucht mehr als die 5 Zellen hinten: Es hält auch Abstand zum vorderen Lkw. Geh weiter auseinander.",
    },
    each: {
      "phantom-jam": {
        title: "Trödeln",
        setting:
          "Eine Spur, keine Lkw, kein Unfall. Die Autos starten in gleichen Abständen mit vollem Tempo. Auf der zweiten Straße wird getrödelt: Ab und zu bremst jemand grundlos ein wenig.",
        roads: ["Perfektes Fahren", "Mit Trödeln"],
        question: "Was bewirkt ein wenig Trödeln?",
        options: ["Alle sind etwas langsamer, aber niemand steht.", "Manche Autos bleiben ganz stehen."],
        watch: "Sieh dir das Bild unter der zweiten Straße an. Wohin neigen sich die Bänder langsamer Autos?",
        finding: (perfect, human, before, after) =>
          `Bei perfektem Fahren standen im Mittel ${perfect} der Autos, mit Trödeln ${human}. Das mittlere Tempo ging von ${before} auf ${after}.`,
        why: "Einer trödelt. Der Nächste muss bremsen und trödelt vielleicht auch. Die Delle vertieft sich, bis jemand steht. Autos verlassen den Stau vorn und kommen hinten dazu, also kriecht er rückwärts.",
        tryThis: "Senke die Dichte, bis die Staus verschwinden, obwohl weiter getrödelt wird.",
        achieved: (density) => `Geschafft: Bei ${density} ist Platz zum Trödeln, und niemand steht.`,
      },
      platoon: {
        title: "Ein Lkw, eine Spur",
        setting: "Eine ruhige Straße mit einer Spur. Autos schaffen 135 km/h, ein Lkw 81 km/h. Niemand kann überholen.",
        roads: ["Eine Spur, ein Lkw"],
        question: "Wie schnell sind die Autos auf Dauer?",
        options: ["So langsam wie der Lkw.", "In der Mitte zwischen Lkw und Auto.", "Fast so schnell wie sonst."],
        watch: "Die Nahansicht fährt mit dem Lkw mit. Sieh zu, wie ihn die Autos nach und nach einholen.",
        finding: (car, truck, held) =>
          `Die Autos fuhren im Mittel ${car}, der Lkw ${truck}. Dabei hingen ${held} der Autos hinter ihm fest.`,
        why: "Ein schnelles Auto erreicht den Lkw irgendwann immer, und dann steckt es fest. In der Verkehrsforschung heißt die Schlange Pulk. Die Straße davor ist leer und nützt niemandem.",
        tryThis: "Füge Autos hinzu, bis der Lkw sie weniger als 5 % Tempo kostet.",
        achieved: (density) =>
          `Geschafft: Bei ${density} ist das Gedränge so langsam wie der Lkw, und er spielt keine Rolle mehr.`,
      },
      plug: {
        title: "Zwei Lkw, zwei Spuren",
        setting:
          "Jetzt fährt auf jeder Spur ein Lkw, und niemand trödelt. Die Straße besteht aus Zellen für je ein Fahrzeug. Zum Wechseln braucht ein Auto auf der neuen Spur 5 leere Zellen hinter sich.",
        roads: ["Zwei Lkw, dahinter Autos"],
        question: "Wie weit müssen die Lkw auseinander sein, damit ein Auto durchkommt?",
        options: ["2 bis 4 Zellen: kaum mehr, als ein Auto braucht.", "5 bis 7 Zellen.", "8 Zellen oder mehr."],
        watch:
          "Finde den kleinsten Abstand, bei dem ein Auto durchkommt. Die nummerierten Zellen zählen ihn. Zieh den vorderen Lkw oder wähle eine Zahl.",
        finding: (closed, metres) =>
          `Bei ${closed} Zellen kam kein Auto durch. Bei ${closed + 1} Zellen, also ${metres}, war die Straße offen.`,
        why: "Das Auto folgt dem vorderen Lkw mit 3 leeren Zellen Abstand. Zum Ausscheren braucht es hinten 5 leere Zellen. Zähl seine eigene Zelle und die des vorderen Lkw dazu, und du hast den Abstand. Lkw müssen also nicht nebeneinander fahren, um die Straße zu sperren. So ein Paar heißt Pfropfen.",
      },
      "five-percent": {
        title: "5 % Lkw",
        setting:
          "Zwei belebte Spuren, überholt wird beidseitig. Auf der zweiten Straße ist jedes zwanzigste Fahrzeug ein Lkw.",
        roads: ["Nur Autos", "Mit Lkw"],
        question: "Wie viel Tempo verlieren die Autos?",
        options: ["Etwa 5 %, wie der Anteil der Lkw.", "Zwischen 10 und 20 %.", "Mehr als 20 %."],
        watch: "Sieh dir die zweite Nahansicht an. Was sammelt sich hinter den Lkw?",
        finding: (alone, mixed, change, trucks) =>
          `Allein fuhren die Autos im Mittel ${alone}, zwischen Lkw ${mixed}, also ${change}. Die Lkw fuhren ${trucks}.`,
        why: "Früher oder später kommen sich zwei Lkw nah und bilden einen Pfropfen. Beide haben freie Bahn, also hat keiner einen Grund zu wechseln. Der Pfropfen hält, und die Autos stauen sich dahinter.",
        tryThis: "Wie wenige Lkw genügen? Nimm den Autos mit höchstens 2 % Lkw ein Zehntel ihres Tempos.",
        achieved: (trucks, loss) => `Geschafft: Nur ${trucks} Lkw kosten die Autos ${loss} Tempo.`,
      },
      "one-truck": {
        title: "Ein einzelner Lkw",
        setting:
          "Zwei belebte Spuren und ein einziger Lkw unter 240 Fahrzeugen. Er bleibt immer rechts, und es gibt keinen zweiten für ein Paar.",
        roads: ["Nur Autos", "Ein Lkw"],
        question: "Wie viel Verkehr verliert die ganze Straße?",
        options: ["Unter 1 %: Es ist ein Fahrzeug von 240.", "Ein paar Prozent.", "Mehr als 10 %."],
        watch: "Die zweite Nahansicht fährt mit dem Lkw mit. Achte auf die obere Spur neben seiner Schlange.",
        finding: (change, before, after) =>
          `Mit dem Lkw schaffte die Straße ${change}. Die Autos fielen im Mittel von ${before} auf ${after}.`,
        why: "Langsame Autos scheren aus der Schlange nach links aus und zwingen dort andere zum Bremsen. Bald staut sich auch die linke Spur und hat keine Lücken mehr. Der Lkw und dieser Stau sind zusammen ein Pfropfen.",
        tryThis: "Senke die Dichte, bis der Lkw die Autos weniger als 2 % Tempo kostet.",
        achieved: (density) =>
          `Geschafft: Bei ${density} hat die linke Spur genug Lücken, und der Lkw kostet fast nichts.`,
      },
      "keep-right": {
        title: "Rechts fahren",
        setting: "Beide Straßen haben 5 % Lkw. Auf der zweiten kehren alle so bald wie möglich nach rechts zurück.",
        roads: ["Beidseitig überholen", "Rechts fahren"],
        question: "Welche Straße schafft mehr Verkehr?",
        options: ["Die erste: Sie nutzt beide Spuren ganz.", "Beide etwa gleich viel.", "Die zweite."],
        watch: "Auf welcher Spur fahren die Lkw jeweils? Die rechte Spur ist die untere.",
        finding: (change, right, any) =>
          `Rechtsfahren schaffte ${change}. Im Mittel fuhren dabei ${right} der Lkw links, gegenüber ${any}.`,
        why: "Für einen Pfropfen aus zwei Lkw muss einer links fahren. Halten sich Lkw rechts, sind solche Pfropfen selten und kurz, und die linke Spur bleibt zum Überholen frei.",
        tryThis: "Erhöhe die Dichte, bis beide Straßen auf 2 % genau gleich viel schaffen.",
        achieved: (density) => `Geschafft: Bei ${density} bestimmen Staus das Tempo, egal wo die Lkw fahren.`,
      },
      anticipation: {
        title: "Kleinere Lücken",
        setting:
          "Beide Straßen haben 5 % Lkw. Auf der zweiten rechnen alle damit, dass der Vordermann weiterfährt. Sie nehmen jede Lücke, die beim jetzigen Tempo sicher ist.",
        roads: ["Beidseitig überholen", "Vorausschauen"],
        question: "Was machen die kleineren Lücken mit dem Tempo der Autos?",
        options: ["Es sinkt: Einscheren verursacht Staus.", "Es bleibt etwa gleich.", "Es steigt stark."],
        watch: "Sieh dir beide Nahansichten an. Wo kommen Autos aus der Schlange hinter einem Lkw heraus?",
        finding: (bold, cautious, boldLoss, cautiousLoss) =>
          `Mit Vorausschauen fuhren die Autos im Mittel ${bold}, sonst ${cautious}. Durch Lkw verloren sie ${boldLoss} Tempo, gegenüber ${cautiousLoss}.`,
        why: "Ein Pfropfen ist nur breit, weil alle eine große Lücke wollen. Wer vorausschaut (im Modell: Antizipation), kommt mit wenig Platz zwischen zwei Lkw aus, und die Autos strömen hindurch. Die Lkw sind so langsam wie zuvor, beherrschen die Straße aber nicht mehr.",
        tryThis: "Füge Lkw hinzu, bis selbst Vorausschauende ein Viertel ihres Tempos verlieren.",
        achieved: (trucks) => `Geschafft: ${trucks} Lkw sind zu viele zum Durchschlängeln.`,
      },
      ban: {
        title: "Überholverbot",
        setting:
          "Beide Straßen sind recht voll, und jedes zehnte Fahrzeug ist ein Lkw. Auf der zweiten dürfen Lkw nicht überholen und fahren nach rechts, sobald es geht.",
        roads: ["Kein Verbot", "Überholverbot"],
        question: "Was macht das Verbot mit dem Tempo?",
        options: [
          "Autos gewinnen wenig oder nichts.",
          "Autos gewinnen, und Lkw zahlen dafür.",
          "Autos gewinnen, und Lkw verlieren nichts.",
        ],
        watch: "Sieh dir die zweite Nahansicht an. Wohin fahren die Lkw, und was wird aus der oberen Spur?",
        finding: (carsBefore, carsAfter, trucksBefore, trucksAfter) =>
          `Mit Verbot fuhren die Autos im Mittel ${carsAfter}, ohne ${carsBefore}. Die Lkw fuhren ${trucksAfter}, ohne Verbot ${trucksBefore}.`,
        why: "Ohne Lkw läuft die linke Spur schneller. Aber nun teilen sich alle Lkw die rechte Spur mit vielen Autos, und auf so voller Straße staut sie sich.",
        tryThis: "Finde eine Dichte, bei der die Autos ein Viertel gewinnen und die Lkw unter 1 % verlieren.",
        achieved: (density) => `Geschafft: Bei ${density} ist rechts Platz für alle Lkw, und niemand zahlt.`,
      },
      "third-lane": {
        title: "Dritte Spur",
        setting:
          "Jedes zehnte Fahrzeug ist ein Lkw. Die zweite Straße hat eine dritte Spur, und neuer Verkehr hat sie gefüllt: Jede Spur ist so voll wie auf der ersten.",
        roads: ["Zwei Spuren", "Drei Spuren"],
        question: "Wie viel Tempo verlieren die Autos auf drei Spuren durch Lkw?",
        options: ["Unter 5 %: Sie kommen immer vorbei.", "Zwischen 5 und 20 %.", "Mehr als 20 %."],
        watch: "Sieh dir die zweite Nahansicht an. Können Lkw drei Spuren sperren?",
        finding: (wide, narrow, speed) =>
          `Auf drei Spuren verloren die Autos ${wide} Tempo durch Lkw und fuhren im Mittel ${speed}. Auf zwei Spuren verloren sie ${narrow}.`,
        why: "Ein Pfropfen braucht jetzt drei Lkw oder einen Stau auf den übrigen Spuren. Das ist seltener. Aber ein Pfropfen genügt, um die Autos zu sammeln, und Lkw, die sich treffen, bleiben beisammen.",
        tryThis: "Finde eine Dichte, bei der die dritte Spur einen Verlust von 10 % oder mehr mindestens halbiert.",
        achieved: (density) =>
          `Geschafft: Bei ${density} sind selten drei Spuren zugleich gesperrt. Eine neue Spur hilft, solange sie nicht voll ist.`,
      },
      bottleneck: {
        title: "Baustelle",
        setting:
          "Es gibt keine Lkw. Auf beiden Straßen sperrt eine Baustelle ein Stück der linken Spur. Die zweite hat doppelt so viele Autos.",
        roads: ["Erste Straße", "Zweite Straße"],
        question: "Wie viel Verkehr schafft die zweite Straße?",
        options: ["Viel mehr.", "Etwa gleich viel.", "Viel weniger."],
        watch:
          "Sieh dir die Bilder unter beiden Straßen an. Die roten Linien markieren die Baustelle. Wie unterscheiden sich die Straßen davor und dahinter?",
        finding: (first, second, fast, slow) =>
          `Pro Spur schaffte die erste Straße ${first}, die zweite ${second}. Die Autos fuhren im Mittel ${fast} auf der ersten und ${slow} auf der zweiten.`,
        why: "Alle müssen durch die eine offene Spur, und die ist schon ausgelastet. Weitere Autos verlängern nur die Schlange. Darum ist das Fundamentaldiagramm einer Straße mit Engpass oben flach.",
        tryThis:
          "Finde den Rand des flachen Stücks: Senke die Dichte der zweiten Straße, bis sie ein Fünftel weniger schafft.",
        achieved: (density) =>
          `Geschafft: Bei ${density} hat die offene Spur Luft, und der Fluss hängt wieder von den Autos ab.`,
      },
    },
  },

  problems: {
    inField: (name, text, rule) => `${name}: „${text}“ geht nicht. Der Wert ${rule}.`,
    inLink: (name, text, rule) => `${name}: „${text}“ aus dem Link geht nicht. Der Wert ${rule}.`,
    linkKey: (key) => `Der Schlüssel „${key}“`,
    expected: {
      range: (from, to, percentage) =>
        `muss zwischen ${from} und ${to} liegen${percentage ? ` (für Prozent schreib ${percentage}%)` : ""}`,
      whole: (from, to) => `muss eine ganze Zahl von ${from} bis ${to} sein`,
      wholeFrom: (from) => `muss eine ganze Zahl ab ${from} mit höchstens 19 Stellen sein`,
      oneReading: (small, large) => `kann ${small} oder ${large} bedeuten, schreib also eines davon`,
      choice: (names, nearest, shown) =>
        `muss einer von diesen sein: ${names}. Am nächsten liegt ${nearest}${shown === nearest ? "" : ` (${shown})`}`,
      ruleSets: (fewest, most) => `muss ${fewest} bis ${most} Fahrregeln nennen, mit Kommas dazwischen`,
      things: {
        closure: () => "muss SPUR:VON-BIS in Zellen sein, wie 1:400-440, mehrere mit Kommas getrennt",
        limit: (fastest) => `muss TEMPO:VON-BIS in Zellen sein, wie 2:400-500, mit einem Tempo von 1 bis ${fastest}`,
        hill: (fastest) => `muss TEMPO:VON-BIS in Zellen sein, wie 1:400-500, mit einem Tempo von 1 bis ${fastest}`,
        light: (_, longest) =>
          `muss GRÜN/ROT:ZELLE sein, wie 30/30:400, mit je bis zu ${longest} Schritten und nicht beide 0`,
        detector: () => "muss eine Zelle sein, wie 400, mehrere mit Kommas getrennt",
      },
      switch: "muss 0 oder 1 sein",
      short_name: "muss ein kurzer Name aus Buchstaben, Ziffern und Bindestrichen sein",
      number: "muss eine Zahl sein",
      decimal_points: "braucht Dezimalpunkte oder Semikolons zwischen den Zahlen",
      no_digit_groups: "darf in einer Zahl keine Kommas haben, denn sie trennen die Zahlen",
      rising_range: "muss eine Liste sein oder ein steigender Bereich wie 0.1:0.5:0.1 (von:bis:Abstand)",
      any_value: "darf nicht leer sein",
      shorterList: (most) => `darf höchstens ${most} Einträge haben`,
    },
    unknownKey: (key, nearest) =>
      `Der Schlüssel „${key}“ im Link ist unbekannt und wurde übergangen. Am nächsten liegt „${nearest}“.`,
    givenTwice: (name, first, second) =>
      `${name} steht zweimal im Link, als ${first} und als ${second}. Behalte eines.`,
    density_replaced: "Der Link hat eine Dichte und eine Zahl von Fahrzeugen. Es gilt die Zahl.",
    tooManyRuns: (runs, most) => `Das braucht ${runs} Läufe, erlaubt sind ${most}. Nimm weniger Werte oder Läufe.`,
    linkTooLong: (bytes, most) => `Dieser Link ist zu lang: ${bytes} Bytes, erlaubt sind ${most} kB.`,
    newerVersion: (isScene, version, newest) =>
      `${isScene ? "Diese Szene" : "Dieser Link"} hat Formatversion ${version}, dieses twolane liest aber nur bis ${newest}. Nimm ein neueres twolane.`,
    thingOffTheRing: (thing, length) =>
      `${thing} läge nicht auf dem Ring, der ${length} lang ist. Verschiebe das Objekt oder verlängere den Ring.`,
    noSuchLane: (thing, lane, lanes) =>
      `${thing} würde Spur ${lane + 1} von rechts sperren, die Straße hätte aber nur ${lanes}. Verschiebe oder entferne sie zuerst.`,
    tooFewOpenCells: (vehicles, open) =>
      `${vehicles} Fahrzeuge passen nicht auf die ${open} offenen Plätze. Nimm weniger Fahrzeuge, einen längeren Ring oder kürzere Baustellen.`,
    tooManyThings: (things, most) => `Das wären ${things} Objekte auf der Straße, erlaubt sind ${most}.`,
    twoLanesOnly: (rules, lanes) => `Die Fahrregel „${rules}“ ist für zwei Spuren definiert, nicht für ${lanes}.`,
    single_truck_shut_out: "Der einzelne Lkw bleibt rechts, also kann diese Spur nicht ringsum gesperrt sein.",
    cell_closed: "Dieser Platz ist durch eine Baustelle gesperrt.",
    off_the_road: "Dieser Platz liegt neben der Straße.",
    cell_taken: "Auf diesem Platz steht ein anderes Fahrzeug.",
    vehicle_gone: "Dieses Fahrzeug ist nicht mehr auf der Straße.",
    single_truck:
      "Diese Straße hat genau einen Lkw, auf der rechten Spur. Schalte unter „Mehr“ „Einzelner Lkw“ ab, um das zu ändern.",
    sceneTooLarge: (megabytes, most) => `Diese Szene ist zu groß: ${megabytes} MB, erlaubt sind ${most} MB.`,
    notAScene: (flaw) => `Diese Datei ist keine twolane-Szene: ${sceneFlaw(flaw)}.`,
    impossibleRoad: (flaw) => `Diese Straße ist unmöglich: ${roadFlaw(flaw)}.`,
  },
} satisfies Text;
