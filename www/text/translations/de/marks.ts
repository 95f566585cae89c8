import type { marks as english } from "../../en/marks";

const cars = (count: number): string => `${count} ${count === 1 ? "Auto" : "Autos"}`;

export const marks: typeof english = {
  plug: {
    shut: "Pfropfen: kein sicherer Weg zwischen den Lkw",
    leaking: "Pfropfen: Zwei Lkw lassen kaum jemanden durch",
    jam_alongside: "der Lkw an der Spitze der Schlange",
  },
  widePlug: {
    shut: "Pfropfen: Lkw sperren alle Spuren",
    leaking: "Pfropfen: Lkw lassen kaum jemanden durch",
    jam_alongside: "der Lkw an der Spitze der Schlange",
  },
  shortPlug: { shut: "Pfropfen", leaking: "undichter Pfropfen", jam_alongside: "langsamer Lkw" },
  queue: (count) => `Schlange aus ${cars(count)}`,
  vehicleQueue: (count) => `Schlange aus ${count} ${count === 1 ? "Fahrzeug" : "Fahrzeugen"}`,
  filing: "Autos überholen der Reihe nach",
  slowed: "von Lkw gebremste Autos",
  outOfView: (isVehicle, distance, isAhead) => {
    const what = `${isVehicle ? "dieses Fahrzeug" : "diese Schlange"}: ${distance}`;
    return isAhead ? `${what} weiter vorn →` : `← ${what} weiter hinten`;
  },
  sights: {
    moving_truck: "ein Lkw in Fahrt",
    standing_truck: "ein Lkw, der steht",
    jam: "ein Stau",
    creeping_jam: "Ein Stau kriecht zurück",
  },
  streak: "dieser Streifen: Ein Stau kriecht zurück",
  ridingTruck: "ein Lkw",
  queueAt: {
    closure: "die Schlange vor der Baustelle",
    limit: "die Schlange vor dem Tempolimit",
    hill: "die Schlange an der Steigung",
    light: "die Schlange vor der Ampel",
    ramp: "die Schlange an der Auffahrt",
    exit: "eine Schlange",
    detector: "eine Schlange",
    breakdown: "die Schlange hinter einer Panne",
  },
  key: { fast: "schnell", slow: "langsam", standing: "steht", tail: "Stauende", empty: "leer" },
  lamps: { brake: "bremst", indicator: "wartet auf den Spurwechsel" },
};
