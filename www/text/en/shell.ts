// The frame of the page: start, header, sharing and help.

export const shell = {
  locale: "en-GB",
  languageName: "English",
  /** For a translation: who made it. */
  translation: "",
  /** A name, as it stands within a sentence. */
  inSentence: (name: string) => name.toLowerCase(),
  common: { on: "on", off: "off", dismiss: "Dismiss", messages: "Messages", progress: "Refining the results" },

  start: {
    loading: "Loading twolane…",
    noScripts:
      "If this text stays, scripts do not run here. Open the page in a browser with JavaScript, not in a file preview. An iPad needs a copy on a web server. On a website, its content security policy may be blocking them. twolane needs:",
    failed: (cause: string) => `twolane cannot start. ${cause}`,
    lacks: {
      webAssembly:
        "WebAssembly is missing or switched off. Chrome 100, Firefox 115, Safari 16.4 and later versions have it.",
      simd: "This browser's WebAssembly lacks SIMD.",
      rightAnswers: "This browser gave a wrong answer to a test calculation.",
    },
    otherFile: "Open the slower version for such browsers, which belongs in the same folder:",
    blocked: (source: string) =>
      `This site's content security policy blocks a part of the page. It must allow: ${source}`,
    noCanvas: "This browser cannot draw on a canvas.",
    noWorkers: "Background workers do not run in this browser, so curves take longer.",
    workersFailed: (cause: string) => `The curves could not be computed: ${cause}`,
    workerUnreachable: "a worker could not be reached",
    workerSilent: "a worker stopped answering",
  },

  crash: {
    title: "The engine has stopped",
    cause: (cause: string) =>
      `This is a fault in twolane, not in what you did (${cause}). This link has your settings:`,
    restart: "Restart",
    unforeseen: (cause: string) => `That did not work, for a reason that twolane did not foresee: ${cause}`,
  },

  header: {
    home: "twolane: back to the opening road",
    views: "Views",
    titles: { explore: "Explore", lessons: "Lessons", compare: "Compare", rules: "Rules", figures: "Figures" },
    openInFull: "Open in twolane",
    panel: (label: string) => `${label} panel`,
  },

  preferences: {
    button: "Settings",
    language: "Language",
    automatic: "automatic",
    unknownLanguage: (code: string, known: string) => `There is no language "${code}". The languages are ${known}.`,
    colours: "Colours",
    themes: { system: "automatic", light: "light", dark: "dark" },
    projector: "Projector mode",
    units: "Units",
    systems: { road: "km/h, seconds", model: "cells, steps" },
    scale: (cell: string, step: string) =>
      `The model's road is made of cells of ${cell}, and its time of steps of ${step}.`,
  },

  share: {
    button: "Share",
    link: "Link",
    linkCopied: "Link copied.",
    embedCopied: "Embed code copied.",
    cannotCopy: "The browser does not allow copying. The text below is selected: copy it yourself.",
    edited: "A link cannot carry hand edits or an opened scene. Save the scene to keep this very road.",
    fromTheStart: "A link starts these settings from the beginning.",
    atThisMoment: "Open at this moment",
    fromTheMoment: (time: string) => `This link opens paused at ${time}, with the same close-up and selection.`,
    noMoment: "Settings were changed on the way, so only a scene can keep this moment. Reset makes it linkable again.",
    embedCode: "Embed code",
    copyLink: "Copy link",
    print: "Print",
    cannotPrint: "The page around this one seems to block printing. Open the link in a tab of its own.",
    sceneKeeps: "A scene keeps the road exactly as it is now.",
    localFile: "This copy of the page has no web address: elsewhere, only the part from # on is of use.",
    saveScene: "Save scene",
    openScene: "Open scene",
    copyEmbed: "Copy embed code",
    sceneOpened: (time: string) => `Scene opened at ${time}. Press Play to go on.`,
  },

  moment: {
    step: "The step",
    runTo: "Run to step",
    running: (time: string) => `Running to ${time}…`,
    forgotten: (time: string) => `This road was changed on its way, and is remembered only from ${time} on.`,
  },

  exports: {
    overTime: "A span of time",
    from: "From",
    to: "to",
    badSpan: (most: string) => `The span must end after it begins, and be at most ${most} long.`,
    making: (title: string) => `Making the file: ${title}…`,
    animation: "Animation",
    asDots: "Every vehicle as a dot",
    dotted: "Where everyone was, with a dot for each vehicle",
    trailed: "Where everyone was, with a short trail behind each moving vehicle",
    changed: "This road was changed on its way. For a run of its present settings alone, press Reset first.",
    series: "Values of each step",
    span: (from: string, to: string) => `From ${from} to ${to}.`,
    stride: (stride: string) => `The rows are ${stride} apart.`,
    changedOnItsWay: "changed on its way, so these settings alone do not give this run",
    noVideo: "This browser cannot encode video. The GIF works everywhere.",
    csvStyle: "Numbers in CSV",
    csvStyles: { commas: "decimal point (0.5)", semicolons: "decimal comma (0,5), with semicolons" },
    mayBeBlocked: (name: string) =>
      `If ${name} has not arrived, the page around this one blocks downloads. Then open twolane in a tab of its own, or copy the contents from here.`,
    contents: "Show the contents",
    title: "Export",
    nothing: "There is nothing to export yet.",
    as: (title: string, format: string) => `${title} as ${format}`,
    noPicture: "The browser could not make the picture.",
    scene: "scene",
    pictures: "Pictures of the road",
    readouts: "Readouts",
    trajectories: "Trajectories",
    table: "Comparison table",
    diagram: (quantity: string) => `${quantity} diagram`,
    foundByTrial: "found on the engine, with nobody dawdling",
  },

  help: {
    button: "Help and shortcuts",
    title: "What you are looking at",
    close: "Close help",
    model: (cell: string) =>
      `The road is a loop, unless you open it. It is made of cells ${cell} long that each hold one vehicle. Once a second every driver may change lane, speeds up, brakes for the vehicle ahead, dawdles by chance, and moves. Trucks are just slower.`,
    terms:
      "Where trucks close every lane they are a plug. The queue behind them is what traffic researchers call a platoon.",
    gestures:
      "Click a vehicle to ask its driver, or to drive it. Drag it to move it. Drag the road to look around, and double-click it to add a car. Drag over the picture of the past to read a speed; with a finger, rest it first.",
    whereElse: "Share has links, pictures and data. For experiments of your own, see Figures.",
    source: "The model is that of Knospe, Santen, Schadschneider and Schreckenberg (1999).",
    licences: "Licences",
    aboutLicences:
      "You may copy, change and pass on twolane under the MIT licence. These notices belong to it and to the works that it contains, and must stay in the file.",
    keys: "Keys",
    keyNames: { " ": "Space", Escape: "Escape", Delete: "Delete" } as Partial<Record<string, string>>,
    onTheRoad: "With the focus on the close-up",
    roadKeys: [
      { key: "← →", does: "Select the vehicle behind or ahead" },
      { key: "Shift + arrows", does: "Move it a little, or to the other lane" },
      { key: "Page Up, Down", does: "Look back or ahead" },
    ],
    shortcuts: {
      play: "Play or pause",
      step: "One step on",
      back: "One step back",
      reset: "Reset",
      reseed: "New seed",
      zoomIn: "Zoom in",
      zoomOut: "Zoom out",
      followPlug: "Follow the biggest plug",
      select: "Ask a driver",
      drive: "Drive the selected vehicle",
      deselect: "Clear the selection",
      brake: "Stop the selected vehicle",
      convert: "Make it a truck, or a car",
      remove: "Remove it, or the selected thing",
      add: "Add a car",
      ruler: "Lay a ruler on the past; arrows move it",
      help: "This help",
    },
  },
};
