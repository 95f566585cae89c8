//! The words on plugs and platoons, and the legend.

use super::pen::{Align, Pen, rect};
use super::sprites;
use crate::measure::plugs::{Platoon, Plug, PlugKind};

pub fn plug_label(plug: &Plug, roomy: bool) -> String {
    let kind = match plug.kind {
        _ if !roomy => "plug",
        PlugKind::TwoTrucks => "plug: two trucks",
        PlugKind::JamAlongside => "plug: truck and jam",
    };
    format!("{kind} · {} steps{}", plug.age, if roomy { " old" } else { "" })
}

pub fn platoon_label(platoon: &Platoon, roomy: bool) -> String {
    let cars = format!("{} car{}", platoon.cars, if platoon.cars == 1 { "" } else { "s" });
    if roomy { format!("platoon: {cars} held up") } else { cars }
}

/// Plugs first, then by size, so that the labels which matter get their place.
pub fn by_importance<'a>(platoons: impl Iterator<Item = &'a Platoon>) -> Vec<&'a Platoon> {
    let mut sorted: Vec<&Platoon> = platoons.collect();
    crate::sort_by_rank(&mut sorted, |platoon| u64::from(platoon.plug.is_none()) << 32 | u64::from(!platoon.cars));
    sorted
}

pub fn legend(pen: &Pen, y: f64, vmax: u32) {
    let (faint, cell) = (pen.palette.faint, pen.em(13.0));
    let roomy = pen.surface.width > pen.em(640.0);
    let mut x = pen.em(10.0);
    let word = |x: &mut f64, text: &str, space: f64| *x += pen.text(text, (*x, y), Align::Start, faint) + pen.em(space);
    pen.place(x + (sprites::TRUCK_LENGTH - 0.5) * cell, y, 0.0);
    sprites::truck(pen, cell, sprites::TRUCK_LENGTH);
    pen.place(0.0, 0.0, 0.0);
    x += sprites::TRUCK_LENGTH * cell + pen.em(6.0);
    word(&mut x, "truck", if roomy { 22.0 } else { 12.0 });
    word(&mut x, if roomy { "cars: standing" } else { "cars: slow" }, 6.0);
    let samples = vmax.min(if roomy { 5 } else { 3 });
    for sample in 0..=samples {
        pen.place(x + (sprites::CAR_LENGTH - 0.5) * cell, y, 0.0);
        sprites::car(pen, cell, sprites::CAR_LENGTH, pen.palette.speed(f64::from(sample) / f64::from(samples)));
        x += sprites::CAR_LENGTH * cell + 1.0;
    }
    pen.place(0.0, 0.0, 0.0);
    x += pen.em(5.0);
    word(&mut x, if roomy { "top speed" } else { "fast" }, if roomy { 22.0 } else { 12.0 });
    if x + pen.em(66.0) < pen.surface.width {
        pen.fill_rounded(rect(x, y - pen.em(6.0), pen.em(16.0), pen.em(12.0)), 2.0, pen.palette.platoon);
        x += pen.em(21.0);
        word(&mut x, "platoon", 22.0);
    }
    if pen.surface.width > pen.em(1000.0) {
        word(&mut x, "driving direction →", 0.0);
    }
}
